#include "host/messages.h"

#include <errno.h>
#include <unistd.h>

enum { LARGEST_PIECE = 1 << 24 };

bool pipe_write(int descriptor, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        const gssize count =
            write(descriptor, (const char *)bytes + done, MIN(size - done, LARGEST_PIECE));
        if (count < 0 && errno != EINTR) {
            return false;
        }
        done += (size_t)MAX(0, count);
    }
    return true;
}

bool pipe_read(int descriptor, void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        const gssize count =
            read(descriptor, (char *)bytes + done, MIN(size - done, LARGEST_PIECE));
        if (count == 0 || (count < 0 && errno != EINTR)) {
            return false;
        }
        done += (size_t)MAX(0, count);
    }
    return true;
}
