#include "relay.h"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#include "line.h"

/* Static, as the thread outlives a failed assertion. */
static struct {
    void (*client)(void *context);
    void *context;
    atomic_bool has_ended;
} job;

static int own_end;
static int client_end; /* held open, so that clients can come and go without a hang-up */

const char *relay_open(void)
{
    own_end = posix_openpt(O_RDWR | O_NOCTTY);
    assert_true(own_end >= 0 && grantpt(own_end) == 0 && unlockpt(own_end) == 0);

    const char *device = ptsname(own_end);

    client_end = device != NULL ? open(device, O_RDWR | O_NOCTTY) : -1;
    assert_true(client_end >= 0);
    return device;
}

void relay_close(void)
{
    close(client_end);
    close(own_end);
}

static void *run_job(void *unused)
{
    job.client(job.context);
    job.has_ended = true;
    return unused;
}

static bool has_request(void)
{
    return poll(&(struct pollfd){.fd = own_end, .events = POLLIN}, 1, 1) > 0;
}

static size_t exchange(void)
{
    frame_t request;
    const ssize_t count = read(own_end, request.bytes, sizeof request.bytes);

    assert_true(count > 0);
    request.length = (size_t)count;

    const frame_t reply = line_ask(request);

    assert_int_equal(write(own_end, reply.bytes, reply.length), reply.length);
    return reply.length;
}

size_t relay_serve(void (*client)(void *context), void *context)
{
    size_t replied = 0;
    pthread_t thread;

    job.client = client;
    job.context = context;
    job.has_ended = false;
    assert_int_equal(pthread_create(&thread, NULL, run_job, NULL), 0);
    for (bool is_last = false; !is_last;) {
        is_last = job.has_ended;
        if (has_request()) {
            replied += exchange();
        }
    }
    pthread_join(thread, NULL);
    return replied;
}
