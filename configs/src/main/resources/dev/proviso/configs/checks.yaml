# The checks that the bundled packs share. A sink or a requirement in any rule file joins one by its id.
checks:
  - id: command-injection
    message: Untrusted data is run as a command
    cwe: 78
    severity: error
    help: >-
      Whoever controls the data chooses what runs. Start a fixed program without a shell, and take its arguments from
      a list of allowed values.
  - id: format-string
    message: Untrusted data is used as a format string
    cwe: 134
    severity: error
    help: >-
      Conversions such as %s and %n in the data read and write memory. Use a constant format and pass the data as an
      argument, as in printf("%s", text).
  - id: path-traversal
    message: Untrusted data is used as a file path
    cwe: 22
    help: >-
      An absolute path, or one with '..', reaches files outside the intended folder. Accept plain file names only, or
      resolve the path and check its prefix. Declare the function that does so as a filter.
  - id: untrusted-search-path
    message: Untrusted data decides where programs or libraries are loaded from
    cwe: 427
    help: >-
      Whoever controls the path gets their own code run. Set search paths and library names from constants.
  - id: untrusted-allocation-size
    message: Untrusted data decides the size of an allocation, and nothing bounds it
    cwe: 789
    help: >-
      One request can exhaust memory, or wrap around to a buffer that is too small. Compare the size with a limit
      first, and a signed size with 0 too.
  - id: sql-injection
    message: Untrusted data is run as SQL
    cwe: 89
    severity: error
    help: >-
      A quote in the data ends the literal, and the rest runs as SQL. Prepare a constant statement and bind the data
      to its parameters.
  - id: user-sink
    message: Untrusted data is passed to a user-defined sink
    cwe: 20
    help: >-
      A rule in Clang's taint format, or an attribute, says that this argument must be trusted. Validate the data, and
      declare the function that does so as a filter.

  - id: invalid-argument
    message: An argument is outside what the function accepts
    cwe: 687
    help: >-
      The call fails or its behaviour is undefined. Pass a value that the function documents, and check the range of
      an untrusted one first.
  - id: null-argument
    message: A null pointer is passed to a function that uses it
    cwe: 476
    help: >-
      The function reads or writes through the pointer. Test the result of the call that produced it, and leave
      early where it is null.
  - id: out-of-bounds
    message: Memory outside a buffer is read or written
    cwe: 119
    severity: error
    help: >-
      The access corrupts or reveals neighbouring data. Check an index against both ends, compare a length with the
      size of the destination, and leave room for a string's terminator.
  - id: overlapping-buffers
    message: The source and the destination of a copy overlap
    cwe: 475
    help: The result depends on the order in which the library copies. Use memmove, or a separate buffer.
  - id: unterminated-string
    message: A buffer without a terminator is used as a string
    cwe: 170
    help: >-
      The function reads on until it meets a zero byte. Store the terminator after strncpy, memcpy and read, or use a
      function that takes a length.
  - id: unused-result
    message: A result that must be checked is ignored
    cwe: 252
    help: The program goes on as if the call had worked. Test the result and handle the failure.

  - id: null-dereference
    message: A null pointer is dereferenced
    cwe: 476
    severity: error
    help: >-
      The program crashes, or the compiler removes later null tests. Leave early where the pointer is null, or assert
      that it cannot be.
  - id: division-by-zero
    message: A divisor is zero
    cwe: 369
    severity: error
    help: Integer division and remainder by zero are undefined, and usually end the process. Test the divisor first.
  - id: uninitialized-value
    message: A value is used before it is set
    cwe: 457
    help: >-
      The value is whatever the memory held before. Set it on every path, and test the result of a call that sets it
      only when it succeeds.
  - id: integer-overflow
    message: An integer does not fit its type
    cwe: 190
    help: >-
      A size that has wrapped around is too small for what is then stored, and signed overflow is undefined. Compare
      the operands with a limit before the operation, as in n <= SIZE_MAX / sizeof *p, or compute in a wider type.
  - id: invalid-shift
    message: The count of a shift is out of range
    cwe: 1335
    help: >-
      A shift by a negative count, or by the width of its operand or more, is undefined, and processors differ in what
      it gives. Test or mask the count, or shift a wider type.
  - id: dangling-pointer
    message: A pointer or a reference outlives its object
    cwe: 562
    severity: error
    help: >-
      The memory already holds other data. Return or keep a copy, give the object a longer life, or get the pointer
      again after the call that ended it.
  - id: invalidated-iterator
    message: An iterator is used after its container changed
    cwe: 672
    severity: error
    help: >-
      The element may have moved or be gone. Go on with the iterator that erase or insert returns, or keep an index
      instead.
  - id: use-after-move
    message: An object is used after it was moved from
    cwe: 672
    help: Its value has gone to another object. Use it before the move, copy it instead, or assign it a new value first.

  - id: memory-leak
    message: Allocated memory is never released
    cwe: 401
    help: >-
      The last pointer to the block is lost. Release it on every path, early returns included, and keep the old
      pointer until realloc has succeeded.
  - id: memory-double-release
    message: Memory is released twice
    cwe: 415
    severity: error
    help: The second release corrupts the allocator. Give the block one owner, and set the pointer to null afterwards.
  - id: memory-use-after-release
    message: Memory is used after it was released
    cwe: 416
    severity: error
    help: The block may already hold other data. Release it after its last use, and read what you need from it first.
  - id: memory-wrong-release
    message: Memory is released in a way that does not match its allocation
    cwe: 762
    severity: error
    help: >-
      Pair malloc with free, new with delete and new[] with delete[], and pass the pointer that the allocator
      returned. Local and static variables are never released.
  - id: memory-order
    message: Calls on a block of memory come in the wrong order
    cwe: 666
    help: A rule file gives memory an order of calls, and this call is not allowed in the block's state.

  - id: stream-leak
    message: A stream is never closed
    cwe: 772
    help: Its descriptor stays taken and buffered output may be lost. Close it on every path, early returns included.
  - id: stream-double-release
    message: A stream is closed twice
    cwe: 675
    severity: error
    help: Closing frees the FILE, even when it reports an error. Close it once, and set the pointer to null afterwards.
  - id: stream-use-after-release
    message: A stream is used after it was closed
    cwe: 672
    severity: error
    help: Closing frees the FILE. Close it after its last use.
  - id: stream-wrong-release
    message: A stream is closed in a way that does not match how it was opened
    cwe: 404
    help: Pair fopen with fclose and popen with pclose, and close a descriptor with close.
  - id: stream-order
    message: Calls on a stream come in the wrong order
    cwe: 666
    help: A rule file gives streams an order of calls, and this call is not allowed in the stream's state.

  - id: descriptor-leak
    message: A file descriptor is never closed
    cwe: 772
    help: A process has a limited number of descriptors. Close it on every path, early returns included.
  - id: descriptor-double-release
    message: A file descriptor is closed twice
    cwe: 675
    help: >-
      The number may already stand for another file, which the second call closes. Close it once, even when close
      reports an error, and set the variable to -1 afterwards.
  - id: descriptor-use-after-release
    message: A file descriptor is used after it was closed
    cwe: 672
    help: The call fails, or reaches whichever file has the number now. Close it after its last use.
  - id: descriptor-wrong-release
    message: A file descriptor is closed in a way that does not match how it was opened
    cwe: 404
    help: Close a descriptor with close, and other handles with the function that belongs to them.
  - id: descriptor-order
    message: Calls on a socket come in the wrong order
    cwe: 666
    help: A server calls bind, then listen, then accept. A client calls connect, and none of the last two.

  - id: directory-leak
    message: A directory stream is never closed
    cwe: 772
    help: It holds a descriptor and a buffer. Call closedir on every path, early returns included.
  - id: directory-double-release
    message: A directory stream is closed twice
    cwe: 675
    severity: error
    help: closedir frees the DIR. Call it once, and set the pointer to null afterwards.
  - id: directory-use-after-release
    message: A directory stream is used after it was closed
    cwe: 672
    severity: error
    help: closedir frees the DIR. Call it after the last use.
  - id: directory-wrong-release
    message: closedir is given something that opendir did not return
    cwe: 404
    help: Pass closedir the pointer that opendir or fdopendir returned.
  - id: directory-order
    message: Calls on a directory stream come in the wrong order
    cwe: 666
    help: A rule file gives directory streams an order of calls, and this call is not allowed in the stream's state.

  - id: mutex-leak
    message: A function returns with a mutex locked that its other exits unlock
    cwe: 772
    help: The next thread that asks for the mutex waits for ever. Unlock it on every way out, early returns included.
  - id: mutex-double-release
    message: A mutex is destroyed twice
    cwe: 675
    help: Destroying a destroyed mutex is undefined. Destroy it once, or initialize it again in between.
  - id: mutex-use-after-release
    message: A mutex is used after it was destroyed
    cwe: 672
    help: A destroyed mutex protects nothing. Destroy it after its last use, or initialize it again.
  - id: mutex-wrong-release
    message: A mutex is destroyed by a function for another kind of lock
    cwe: 404
    help: Destroy a lock with the function that belongs to the one that initialized it.
  - id: mutex-order
    message: A mutex is locked twice, unlocked twice or destroyed while locked
    cwe: 666
    help: >-
      A thread that locks a mutex which it holds waits for ever, and unlocking one that it does not hold is undefined.
      Pair each lock with one unlock on every path.
