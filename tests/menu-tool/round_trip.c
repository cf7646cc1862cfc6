#include "round_trip.h"

#include "menu/encode.h"
#include "menu/listing.h"
#include "menu/menu_file.h"
#include "menu/stored_menu.h"

#include <string.h>

static bool compile(const uint8_t *data, size_t size, bytes_t *binary, bytes_t *listing)
{
    menu_t menu;
    problem_t problem;
    const bool done = menu_read(&menu, "input", data, size, TEXT_UTF8, &problem) &&
                      menu_encode(&menu, NULL, binary, &problem);

    if (done) {
        menu_append_listing(&menu, listing);
    }
    menu_free(&menu);
    return done;
}

static bool are_equal(const bytes_t *a, const bytes_t *b)
{
    return a->size == b->size && memcmp(a->data, b->data, a->size) == 0;
}

const char *round_trip_fault(const uint8_t *data, size_t size, bytes_t *listing)
{
    bytes_t binary = {0};
    bytes_t second_binary = {0};
    bytes_t second_listing = {0};
    const char *fault = NULL;

    if (compile(data, size, &binary, listing)) {
        fault = stored_menu_fault(binary.data, binary.size);
        if (!compile(listing->data, listing->size, &second_binary, &second_listing)) {
            fault = "the listing is refused";
        } else if (!are_equal(&binary, &second_binary) || !are_equal(listing, &second_listing)) {
            fault = "the listing gives another menu";
        }
    }
    bytes_free(&binary);
    bytes_free(&second_binary);
    bytes_free(&second_listing);
    return fault;
}
