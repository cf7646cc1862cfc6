/* The receiver against a scripted sender, which says its next piece after each of our bytes. */
#include "rig.h"
#include "sender.h"

#include <string.h>

#define ACK     "\x06"
#define NAK     "\x15"
#define CANCELS "\x18\x18\x18"

enum {
    MOST_PIECES = 400
};

static struct {
    uint8_t said[100000];
    size_t piece_ends[MOST_PIECES];
    size_t pieces, size, heard;
    char replies[MOST_PIECES];
    size_t reply_count;
    bool babbles;

    uint8_t file[50000], stored[50000];
    size_t stored_size;
    bool ended;
    hzd_status_t store_status;
} line;

static int16_t get(void *context, uint16_t timeout_ms)
{
    const size_t piece = line.reply_count < line.pieces ? line.reply_count : line.pieces;

    (void)context, (void)timeout_ms;
    if (line.babbles) {
        return 'x';
    }
    return (int16_t)(piece != 0 && line.heard < line.piece_ends[piece - 1] ? line.said[line.heard++]
                                                                           : HZD_NO_BYTE);
}

static void put(void *context, uint8_t byte)
{
    (void)context;
    assert_in_range(line.reply_count, 0, MOST_PIECES - 2);
    line.replies[line.reply_count++] = (char)byte;
}

static hzd_status_t store(void *context, uint32_t offset, const uint8_t *bytes, uint16_t count)
{
    assert_ptr_equal(context, &line);
    assert_int_equal(offset, line.stored_size);
    assert_false(line.ended);
    memcpy(line.stored + offset, bytes, count);
    line.stored_size += count;
    line.ended = count == 0;
    return line.store_status;
}

static int start(void **state)
{
    (void)state;
    memset(&line, 0, sizeof line);
    noise_fill(&(noise_t){7}, line.file, sizeof line.file);
    return 0;
}

static void say(const void *bytes, size_t count)
{
    memcpy(line.said + line.size, bytes, count);
    line.size += count;
    line.piece_ends[line.pieces++] = line.size;
}

/* Makes the last two pieces one. */
static void without_waiting(void)
{
    line.piece_ends[--line.pieces - 1] = line.size;
}

/* Returns where the block stands in the script, for spoiling. */
static uint8_t *say_block(unsigned number, size_t offset, size_t count)
{
    const packet_t block = block_of((uint8_t)number, line.file + offset, count);

    say(block.bytes, block.size);
    return line.said + line.size - block.size;
}

static hzd_status_t receive(void)
{
    uint8_t buffer[HZD_XMODEM_BUFFER_BYTES];

    return hzd_xmodem_receive(&(hzd_xmodem_t){get, put, store, &line}, buffer);
}

static void assert_received(size_t size)
{
    say("\x04", 1);
    say("\x04", 1);
    assert_int_equal(receive(), HZD_OK);
    assert_true(line.ended);
    assert_int_equal(line.stored_size, size);
    assert_memory_equal(line.stored, line.file, size);
}

static void assert_fails(hzd_status_t status, const char *replies)
{
    assert_int_equal(receive(), status);
    assert_string_equal(line.replies, replies);
    assert_false(line.ended);
}

static void the_test_sender_has_the_published_crc(void **state)
{
    (void)state;
    assert_int_equal(bitwise_crc(0, (const uint8_t *)"123456789", 9), 0x31C3);
}

static void long_and_short_blocks_mix(void **state)
{
    (void)state;
    say_block(1, 0, 1024);
    say_block(2, 1024, 128);
    assert_received(1152);
    assert_string_equal(line.replies, "C" ACK ACK NAK ACK);
}

static void block_numbers_wrap(void **state)
{
    (void)state;
    for (unsigned number = 1; number <= 300; number++) {
        say_block(number, (number - 1) * 128, 128);
    }
    assert_received(300 * 128);
}

static void an_empty_file_is_only_its_end(void **state)
{
    (void)state;
    assert_received(0);
}

static void any_one_spoiled_byte_gets_the_block_again(void **state)
{
    static const uint8_t wrong[] = {0x00, 0x01, 0x02, 0x04, 0x18, 0xFF};

    for (size_t at = 0; at < 133; at++) {
        for (size_t i = 0; i < sizeof wrong; i++) {
            start(state);
            say_block(1, 0, 128);
            uint8_t *spoiled = say_block(2, 128, 128) + at;
            *spoiled = *spoiled == wrong[i] ? 0x55 : wrong[i];
            say_block(2, 128, 128);
            assert_received(256);
            assert_string_equal(line.replies, "C" ACK NAK ACK NAK ACK);
        }
    }
}

static void a_cut_off_block_and_a_silence_are_asked_for_again(void **state)
{
    (void)state;
    say(block_of(1, line.file, 128).bytes, 50);
    say("", 0);
    say_block(1, 0, 128);
    assert_received(128);
    assert_string_equal(line.replies, "C" NAK NAK ACK NAK ACK);
}

static void noise_before_the_start_does_not_ask_for_checksums(void **state)
{
    (void)state;
    say("\x01hello\r\n", 8);
    say("", 0);
    say_block(1, 0, 128);
    assert_received(128);
    assert_string_equal(line.replies, "CCC" ACK NAK ACK);
}

static void a_repeated_block_is_stored_once(void **state)
{
    (void)state;
    say_block(1, 0, 128);
    say_block(1, 0, 128);
    say_block(2, 128, 128);
    assert_received(256);
    assert_string_equal(line.replies, "C" ACK ACK ACK NAK ACK);
}

static void answers_to_queued_requests_get_one_ack(void **state)
{
    (void)state;
    say_block(1, 0, 1024);
    for (int queued = 0; queued < 5; queued++) {
        say_block(1, 0, 1024);
        without_waiting();
    }
    assert_received(1024);
    assert_string_equal(line.replies, "C" ACK NAK ACK);
}

static void a_stray_end_byte_ends_nothing(void **state)
{
    (void)state;
    say("\x04", 1);
    say_block(1, 0, 128);
    say("\x04", 1);
    say_block(2, 128, 128);
    assert_received(256);
    assert_string_equal(line.replies, "CC" ACK NAK ACK NAK ACK);
}

static void a_block_out_of_order_is_fatal(void **state)
{
    say_block(1, 0, 128);
    say_block(3, 256, 128);
    assert_fails(HZD_ERROR_TRANSFER, "C" ACK CANCELS);

    start(state);
    say_block(0, 0, 128); /* YMODEM's header */
    assert_fails(HZD_ERROR_TRANSFER, "C" CANCELS);
    assert_int_equal(line.stored_size, 0);
}

static void a_cancel_is_heard_between_blocks_and_after_noise(void **state)
{
    say_block(1, 0, 128);
    say("\x18\x18", 2);
    assert_fails(HZD_ERROR_CANCELLED, "C" ACK);

    start(state);
    say_block(1, 0, 128);
    say("?\x18\x18\x18\b\b\b", 7);
    assert_fails(HZD_ERROR_CANCELLED, "C" ACK);
}

static void a_failed_store_cancels(void **state)
{
    (void)state;
    line.store_status = HZD_ERROR_ROM_VERIFY;
    say_block(1, 0, 128);
    assert_fails(HZD_ERROR_ROM_VERIFY, "C" CANCELS);
}

static void every_wait_ends(void **state)
{
    assert_fails(HZD_ERROR_NO_SENDER, "CCCCCCCCCC");

    start(state);
    line.babbles = true;
    assert_fails(HZD_ERROR_NO_SENDER, "CCCCCCCCCC");

    start(state);
    say_block(1, 0, 128);
    assert_fails(HZD_ERROR_TRANSFER, "C" ACK NAK NAK NAK NAK NAK NAK NAK NAK NAK CANCELS);

    start(state);
    for (int repeat = 0; repeat < 50; repeat++) {
        say_block(1, 0, 128);
    }
    assert_int_equal(receive(), HZD_ERROR_TRANSFER);
    assert_in_range(line.reply_count, 10, 20);
}

#define TEST(test) cmocka_unit_test_setup(test, start)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_test_sender_has_the_published_crc),
        TEST(long_and_short_blocks_mix),
        TEST(block_numbers_wrap),
        TEST(an_empty_file_is_only_its_end),
        TEST(any_one_spoiled_byte_gets_the_block_again),
        TEST(a_cut_off_block_and_a_silence_are_asked_for_again),
        TEST(noise_before_the_start_does_not_ask_for_checksums),
        TEST(a_repeated_block_is_stored_once),
        TEST(answers_to_queued_requests_get_one_ack),
        TEST(a_stray_end_byte_ends_nothing),
        TEST(a_block_out_of_order_is_fatal),
        TEST(a_cancel_is_heard_between_blocks_and_after_noise),
        TEST(a_failed_store_cancels),
        TEST(every_wait_ends),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
