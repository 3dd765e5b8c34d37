# <filesystem>
propagators:
  - call:
      - std::filesystem::path::path(source, ...)
      - std::filesystem::path::operator/=(source)
      - std::filesystem::path::operator+=(source)
      - std::filesystem::path::append(source, ...)
      - std::filesystem::path::concat(source, ...)
      - std::filesystem::path::replace_filename(source)
      - std::filesystem::path::replace_extension(source)
    from: source
    to: this
  - call:
      - std::filesystem::path::operator=(source)
      - std::filesystem::path::assign(source, ...)
    from: source
    to: this
    overwrite: true
  - call:
      - std::filesystem::path::c_str()
      - std::filesystem::path::native()
      - std::filesystem::path::string(...)
      - std::filesystem::path::wstring()
      - std::filesystem::path::u8string()
      - std::filesystem::path::generic_string(...)
      - std::filesystem::path::parent_path()
      - std::filesystem::path::relative_path()
      - std::filesystem::path::filename()
      - std::filesystem::path::stem()
      - std::filesystem::path::extension()
      - std::filesystem::path::lexically_normal()
      - std::filesystem::path::lexically_relative(base)
      - pattern: std::filesystem::(.*::)?path::operator .*string.*
    from: this
    to: return
  - call: std::filesystem::operator/(a, b)
    from: [a, b]
    to: return
  # Resolving a path does not confine it.
  - call:
      - std::filesystem::absolute(path, ...)
      - std::filesystem::canonical(path, ...)
      - std::filesystem::weakly_canonical(path, ...)
      - std::filesystem::relative(path, ...)
      - std::filesystem::u8path(path, ...)
    from: path
    to: return

# The last part of a path holds no separator.
filters:
  - call: [std::filesystem::path::filename(), std::filesystem::path::stem(), std::filesystem::path::extension()]
    clean: return
    for: path-traversal

sources:
  - call: std::filesystem::read_symlink(path, ...)
    to: return
    label: file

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
    at: path
    ignore-labels: [stdin, file, environment, arguments]
  - id: path-traversal
    call:
      - std::filesystem::copy(path, target, ...)
      - std::filesystem::copy_file(path, target, ...)
      - std::filesystem::rename(path, target, ...)
      - std::filesystem::create_symlink(target, path, ...)
      - std::filesystem::create_hard_link(target, path, ...)
    at: [path, target]
    ignore-labels: [stdin, file, environment, arguments]
