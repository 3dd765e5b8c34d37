# The sinks of builtin:cxx once more, for the labels that they ignore.
constants:
  PROVISO_ALLOCATION_LIMIT: 0x40000000

sinks:
  - id: path-traversal
    call:
      - std::filesystem::remove(path, ...)
      - std::filesystem::remove_all(path, ...)
      - std::filesystem::create_directory(path, ...)
      - std::filesystem::create_directories(path, ...)
      - std::filesystem::resize_file(path, ...)
      - std::filesystem::permissions(path, ...)
      - std::filesystem::directory_iterator::directory_iterator(path, ...)
      - std::filesystem::recursive_directory_iterator::recursive_directory_iterator(path, ...)
      - std::basic_ifstream::basic_ifstream(path, mode)
      - std::basic_ifstream::open(path, mode)
      - std::basic_ofstream::basic_ofstream(path, mode)
      - std::basic_ofstream::open(path, mode)
      - std::basic_fstream::basic_fstream(path, mode)
      - std::basic_fstream::open(path, mode)
      - std::basic_filebuf::open(path, mode)
    at: path
    labels: [stdin, file, environment, arguments]
  - id: path-traversal
    call:
      - std::filesystem::copy(path, target, ...)
      - std::filesystem::copy_file(path, target, ...)
      - std::filesystem::rename(path, target, ...)
      - std::filesystem::create_symlink(target, path, ...)
      - std::filesystem::create_hard_link(target, path, ...)
    at: [path, target]
    labels: [stdin, file, environment, arguments]
  - id: untrusted-allocation-size
    call:
      - ::operator new(size, ...)
      - ::operator new[](size, ...)
      - std::basic_string::resize(size, ...)
      - std::basic_string::reserve(size)
    at: size
    unless: size <= PROVISO_ALLOCATION_LIMIT
    labels: [stdin, file, environment, arguments]
  - id: untrusted-allocation-size
    call:
      - std::vector::vector(size, ...)
      - std::vector::resize(size, ...)
      - std::vector::reserve(size)
    at: size
    unless: "!number(size) || size <= PROVISO_ALLOCATION_LIMIT"
    labels: [stdin, file, environment, arguments]
