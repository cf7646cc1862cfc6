#include "sign/remote.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void describe(const remote_t *remote, problem_t *line, const char *format, va_list arguments)
{
    char words[sizeof line->text / 2];

    vsnprintf(words, sizeof words, format, arguments);
    if (remote_is_broadcast(remote)) {
        problem_set(line, "all signs: %s", words);
    } else {
        problem_set(line, "sign %d: %s", remote->address, words);
    }
}

bool remote_fail(remote_t *remote, command_status_t status, const char *cause_format, ...)
{
    va_list arguments;

    va_start(arguments, cause_format);
    describe(remote, remote->problem, cause_format, arguments);
    va_end(arguments);
    remote->status = status;
    return false;
}

void remote_tell(const remote_t *remote, const char *news_format, ...)
{
    problem_t news;
    va_list arguments;

    va_start(arguments, news_format);
    describe(remote, &news, news_format, arguments);
    va_end(arguments);
    puts(news.text);
    fflush(stdout);
}

static const char *exception_text(int exception)
{
    switch (exception) {
    case MODBUS_EXCEPTION_ILLEGAL_FUNCTION:
    case MODBUS_EXCEPTION_ILLEGAL_DATA_ADDRESS:
        return "it has no such register; is it an hzd sign?";
    case MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE:
        return "it does not take that value";
    case MODBUS_EXCEPTION_SLAVE_OR_SERVER_FAILURE:
        return "a part of it is faulty or not fitted";
    case MODBUS_EXCEPTION_SLAVE_OR_SERVER_BUSY:
        return "it stays busy";
    default:
        return "it gives no known reason";
    }
}

bool remote_check(remote_t *remote, const char *what, line_result_t result)
{
    const line_t *line = remote->line;
    const serial_settings_t *serial = &line->settings.serial;
    const int tries = line->settings.retries + 1;

    switch (result) {
    case LINE_DONE:
        return true;
    case LINE_SILENT:
        return remote_fail(remote, COMMAND_NO_ANSWER,
                           "no answer on %s at %d 8%c%d (tries: %d); check its power, the A and B "
                           "wires and the address, or try --scan",
                           serial->device, serial->baud, serial->parity, serial->stop_bits, tries);
    case LINE_GARBLED:
        return remote_fail(remote, COMMAND_NO_ANSWER,
                           "no answer that makes sense (tries: %d); two signs may share the "
                           "address, or the line is noisy or not at %d 8%c%d",
                           tries, serial->baud, serial->parity, serial->stop_bits);
    case LINE_REFUSED:
        return remote_fail(remote, COMMAND_REFUSED, "refused %s (exception %d): %s", what,
                           line->exception, exception_text(line->exception));
    default:
        return remote_fail(remote, COMMAND_FAILED, "%s has failed: %s", serial->device,
                           strerror(line->error));
    }
}

bool remote_refresh(remote_t *remote)
{
    const int count = (int)(sizeof remote->registers / sizeof *remote->registers);

    return remote_check(remote, "a read",
                        line_read(remote->line, remote->address, 0, count, remote->registers)) &&
           (remote->registers[HZD_REGISTER_MAGIC] == HZD_SIGN_MAGIC ||
            remote_fail(remote, COMMAND_REFUSED, "refused: the device there is not an hzd sign"));
}

bool remote_write(remote_t *remote, const char *what, int first, int count, const uint16_t *values)
{
    return remote_check(remote, what,
                        line_write(remote->line, remote->address, first, count, values));
}
