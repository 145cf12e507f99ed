// Stands in for Apple's header. As there, the function is of no use without a cast.
#pragma once

void objc_msgSend(void);
