#include "base/fatal.h"

#include <stdio.h>
#include <stdlib.h>

void fatal(const char *cause)
{
    fprintf(stderr, "hzd: %s\n", cause);
    exit(EXIT_FAILURE);
}
