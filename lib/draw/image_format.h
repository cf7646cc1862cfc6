/* The layout of a stored image, shared with the tool that writes it. See docs/formats.md. */
#ifndef HZD_IMAGE_FORMAT_H
#define HZD_IMAGE_FORMAT_H

#define HZD_IMAGE_MAGIC "HZDI"

enum {
    HZD_IMAGE_VERSION = 1,

    HZD_IMAGE_VERSION_AT = 4,
    HZD_IMAGE_DEPTH_AT = 5,
    HZD_IMAGE_WIDTH_AT = 6,
    HZD_IMAGE_HEIGHT_AT = 8,
    HZD_IMAGE_HEADER_BYTES = 10
};

#endif
