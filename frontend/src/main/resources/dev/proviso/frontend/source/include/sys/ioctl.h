#pragma once

__BEGIN_DECLS

int ioctl(int, unsigned long, ...);

__END_DECLS
