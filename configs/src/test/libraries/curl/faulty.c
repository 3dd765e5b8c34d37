#include <curl/curl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>

int handle_lost(void) {
  CURL *handle = curl_easy_init(); // expect: curl-object-leak
  if (!handle)
    return -1;
  curl_easy_setopt(handle, CURLOPT_URL, "file:///dev/null");
  if (curl_easy_perform(handle) != CURLE_OK)
    return -1;
  curl_easy_cleanup(handle);
  return 0;
}

void list_lost(void) {
  CURL *handle = curl_easy_init();
  if (!handle)
    return;
  struct curl_slist *headers = curl_slist_append(NULL, "Accept: text/plain"); // expect: curl-object-leak
  headers = curl_slist_append(headers, "X-Trace: 1");
  curl_easy_setopt(handle, CURLOPT_HTTPHEADER, headers);
  curl_easy_perform(handle);
  curl_easy_cleanup(handle);
}

void list_freed_early(CURL *handle) {
  struct curl_slist *headers = curl_slist_append(NULL, "Accept: text/plain");
  curl_easy_setopt(handle, CURLOPT_HTTPHEADER, headers);
  curl_slist_free_all(headers);
  curl_easy_perform(handle); // expect: curl-object-use-after-release
}

void body_freed_early(CURL *handle) {
  char *body = strdup("a=1");
  curl_easy_setopt(handle, CURLOPT_POSTFIELDS, body);
  free(body);
  curl_easy_perform(handle); // expect: memory-use-after-release
}

void short_error_buffer(CURL *handle) {
  static char error[64];
  curl_easy_setopt(handle, CURLOPT_ERRORBUFFER, error); // expect: out-of-bounds
}

void other_cleanup(void) {
  curl_easy_cleanup(curl_multi_init()); // expect: curl-object-wrong-release
}

void other_free(CURL *handle) {
  free(curl_easy_escape(handle, "a b", 0)); // expect: memory-wrong-release
}

static size_t show(char *data, size_t size, size_t count, void *own) {
  printf(data); // expect: format-string
  return size * count;
}

void shows_the_body(CURL *handle) { curl_easy_setopt(handle, CURLOPT_WRITEFUNCTION, show); }

void fetches_for_a_peer(CURL *handle, int peer) {
  char url[128] = "";
  if (recv(peer, url, sizeof url - 1, 0) <= 0)
    return;
  curl_easy_setopt(handle, CURLOPT_USERAGENT, url);
  curl_easy_setopt(handle, CURLOPT_URL, url); // expect: request-forgery
}
