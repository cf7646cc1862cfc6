#include "sign/upload.h"

#include "base/monotonic.h"
#include "base/progress.h"
#include "sign/programme.h"

#include <poll.h>
#include <stdio.h>

enum {
    PIECE_BYTES = 2 * MODBUS_MAX_WRITE_REGISTERS,
    SAVING_POLL_MS = 100,
    SAVING_STALL_LIMIT_MS = 30000
};

static bool stage_piece(remote_t *remote, const bytes_t *programme, size_t start)
{
    uint16_t values[MODBUS_MAX_WRITE_REGISTERS] = {0};
    const size_t left = programme->size - start;
    const size_t size = left < PIECE_BYTES ? left : PIECE_BYTES;

    for (size_t i = 0; i < size; i++) {
        values[i / 2] = (uint16_t)(values[i / 2] | programme->data[start + i] << (i % 2 ? 0 : 8));
    }
    return remote_write(remote, "the programme", HZD_REGISTER_STAGING + (int)(start / 2),
                        (int)((size + 1) / 2), values);
}

static bool stage(remote_t *remote, const bytes_t *programme)
{
    progress_t progress = progress_start("Sending", programme->size / PIECE_BYTES + 1);
    bool done = true;

    for (size_t start = 0; done && start < programme->size; start += PIECE_BYTES) {
        done = stage_piece(remote, programme, start);
        progress_step(&progress);
    }
    progress_end(&progress);
    return done;
}

static bool fail_too_long(remote_t *remote, size_t size)
{
    return remote_fail(remote, COMMAND_TOO_LONG,
                       "too long: the programme takes %zu bytes, and the sign holds %d", size,
                       remote->registers[HZD_REGISTER_CAPACITY]);
}

static bool explain_refusal(remote_t *remote, size_t size)
{
    static const char *const reasons[] = {
        [HZD_RESULT_BAD_CHECKSUM] = "its checksum is wrong; is another master writing to the sign?",
        [HZD_RESULT_MALFORMED] = "it is malformed",
        [HZD_RESULT_NEWER_VERSION] = "the firmware is too old for its format",
        [HZD_RESULT_DOES_NOT_FIT] = "its zones do not fit the sign",
    };
    const uint16_t result = remote->registers[HZD_REGISTER_RESULT];

    if (result == HZD_RESULT_TOO_LONG) {
        return fail_too_long(remote, size);
    }
    return remote_fail(remote, COMMAND_REFUSED, "refused the programme (result %d): %s", result,
                       result < sizeof reasons / sizeof *reasons && reasons[result] != NULL
                           ? reasons[result]
                           : "it gives no known reason");
}

/* A sign that restarts halfway loses what was staged, so a wrong checksum earns another try. */
static bool stage_and_commit(remote_t *remote, const bytes_t *programme, const uint16_t commit[3])
{
    line_t *line = remote->line;

    for (int repeats = 0; stage(remote, programme); repeats++) {
        const line_result_t result =
            line_write(line, remote->address, HZD_REGISTER_COMMIT_TEMPORARY, 3, commit);

        if (result != LINE_REFUSED || line->exception != MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE) {
            return remote_check(remote, "the programme", result);
        }
        if (!remote_refresh(remote)) {
            return false;
        }
        if (remote->registers[HZD_REGISTER_RESULT] != HZD_RESULT_BAD_CHECKSUM ||
            repeats == line->settings.retries) {
            return explain_refusal(remote, programme->size);
        }
        line->repeats++;
    }
    return false;
}

bool upload_programme(remote_t *remote, const bytes_t *programme, upload_options_t options)
{
    const uint16_t size = (uint16_t)programme->size;
    const uint16_t checksum = hzd_programme_checksum(programme->data, size);

    if (!remote_is_broadcast(remote) && size > remote->registers[HZD_REGISTER_CAPACITY]) {
        return fail_too_long(remote, size);
    }
    if ((options.blanks && !remote_write(remote, "to go blank", HZD_REGISTER_COMMAND, 1,
                                         &(uint16_t){HZD_COMMAND_BLANK})) ||
        !stage_and_commit(remote, programme,
                          (const uint16_t[]){options.is_temporary, size, checksum})) {
        return false;
    }
    remote_tell(remote, "%s %d bytes, checksum %04X",
                remote_is_broadcast(remote) ? "sent" : "shows", size, checksum);
    return true;
}

/* The sign may take any time, as long as it gets on. */
static bool watch_saving(remote_t *remote, progress_t *progress)
{
    int64_t limit_ms = monotonic_ms() + SAVING_STALL_LIMIT_MS;

    while (remote->registers[HZD_REGISTER_STORAGE] == HZD_STORAGE_SAVING) {
        while (progress->steps_done + remote->registers[HZD_REGISTER_UNSAVED_BYTES] <
               progress->steps) {
            progress_step(progress);
            limit_ms = monotonic_ms() + SAVING_STALL_LIMIT_MS;
        }
        if (monotonic_ms() > limit_ms) {
            return remote_fail(remote, COMMAND_REFUSED, "refused to keep it: saving has stalled");
        }
        poll(NULL, 0, SAVING_POLL_MS);
        if (!remote_refresh(remote)) {
            return false;
        }
    }
    return remote->registers[HZD_REGISTER_STORAGE] != HZD_STORAGE_FAILED ||
           remote_fail(remote, COMMAND_REFUSED,
                       "refused to keep it: the EEPROM has failed, so a power cut will undo this");
}

bool upload_await_saving(remote_t *remote)
{
    if (!remote_refresh(remote)) {
        return false;
    }
    progress_t progress = progress_start("Saving", remote->registers[HZD_REGISTER_UNSAVED_BYTES]);
    const bool done = watch_saving(remote, &progress);

    progress_end(&progress);
    return done;
}
