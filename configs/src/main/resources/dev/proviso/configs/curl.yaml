# libcurl, <curl/curl.h>: the life of handles and lists, what must outlive a transfer, and the data that it receives.
include:
  - ./checks.yaml
  - ./libraries.yaml
  - ./curl/transfers.yaml
  - ./curl/values.yaml

checks:
  - id: curl-object-leak
    message: A libcurl handle or list is never freed
    cwe: 401
    help: Free it on every path. A handle does not free the lists and forms that it was given.
  - id: curl-object-double-release
    message: A libcurl handle or list is freed twice
    cwe: 415
    severity: error
    help: Free it once, and set the pointer to null afterwards.
  - id: curl-object-use-after-release
    message: A libcurl handle or list is used after it was freed
    cwe: 416
    severity: error
    help: libcurl does not copy a list or a form. Free it after the last transfer, or set the option to null first.
  - id: curl-object-wrong-release
    message: A libcurl object is freed by the function for another type
    cwe: 762
    severity: error
    help: CURL and CURLM are both void to the compiler. Pair each init function with its own cleanup function.
  - id: request-forgery
    message: A peer chooses the address that the program fetches
    cwe: 918
    help: It can then reach local files and services behind the firewall. Compare the address with a list of allowed ones.
