/* Operations in words, for reports. */
#ifndef HZD_TESTS_DESCRIBE_H
#define HZD_TESTS_DESCRIBE_H

#include "property/operation.h"

const char *call_name(call_t call);

/* Prints every field that is not zero to standard error. */
void describe_operation(const operation_t *op);

#endif
