# <fstream>. A file stream closes itself, so it is no resource.
sources:
  - call:
      - std::basic_ifstream::basic_ifstream(path, mode)
      - std::basic_ifstream::open(path, mode)
      - std::basic_fstream::basic_fstream(path, mode)
      - std::basic_fstream::open(path, mode)
    to: this
    label: file

sinks:
  - id: path-traversal
    call:
      - std::basic_ifstream::basic_ifstream(path, mode)
      - std::basic_ifstream::open(path, mode)
      - std::basic_ofstream::basic_ofstream(path, mode)
      - std::basic_ofstream::open(path, mode)
      - std::basic_fstream::basic_fstream(path, mode)
      - std::basic_fstream::open(path, mode)
      - std::basic_filebuf::open(path, mode)
    at: path
    ignore-labels: [stdin, file, environment, arguments]
