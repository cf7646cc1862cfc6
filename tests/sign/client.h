/* A Modbus client. Tests give it the numbers of docs/sign-registers.md, not the library's names. */
#ifndef HZD_TESTS_CLIENT_H
#define HZD_TESTS_CLIENT_H

#include "programme.h"

/* What a request comes to: these, or another exception code. */
enum {
    NO_ANSWER = -1,
    DONE = 0,
    BAD_ADDRESS = 2,
    BAD_VALUE = 3,
    FAILURE = 4,
    BUSY = 6
};

typedef struct {
    /* Sends a frame, puts the reply in its place, and gives the reply's length. */
    size_t (*exchange)(uint8_t *frame, size_t length);
    uint8_t address;
    uint8_t frame[256];
} client_t;

extern client_t client;

/* `request` is the function and its data. The reply is left in client.frame. */
int ask(const uint8_t *request, size_t length);

int put_words(unsigned first, const uint16_t *words, size_t count);
#define PUT(first, ...)                                                                            \
    put_words(first, (const uint16_t[]){__VA_ARGS__}, sizeof((const uint16_t[]){__VA_ARGS__}) / 2)

/* The high half first. */
int put_bytes(unsigned first, const void *bytes, size_t registers);

/* A register's value, or less than 0. */
int get(unsigned number);

/* Stages the part of a programme from an even offset, as much as one write takes. */
enum {
    PIECE_BYTES = 246
};
int stage_piece(const programme_t *programme, size_t offset);

/* Stages all of it, and asks again while the sign is busy. */
int stage(const programme_t *programme);

typedef enum {
    KEPT,
    TEMPORARY
} keeping_t;

int commit(const programme_t *programme, keeping_t keeping);
int upload(const programme_t *programme, keeping_t keeping);

/* By the size and checksum that the sign gives. */
bool is_playing(const programme_t *programme);

#endif
