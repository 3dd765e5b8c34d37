// The only address that it fetches is a file.
#include <assert.h>
#include <curl/curl.h>
#include <stdlib.h>
#include <string.h>

struct body {
  char *text;
  size_t size;
};

static size_t gather(char *data, size_t size, size_t count, void *own) {
  struct body *body = own;
  char *grown = realloc(body->text, body->size + size * count + 1);
  if (!grown)
    return 0;
  memcpy(grown + body->size, data, size * count);
  body->text = grown;
  body->size += size * count;
  return size * count;
}

static int fetches(CURL *handle) {
  struct body body = {malloc(1), 0};
  char error[CURL_ERROR_SIZE];
  struct curl_slist *headers = NULL;
  headers = curl_slist_append(headers, "Accept: text/plain");
  headers = curl_slist_append(headers, "X-Trace: 1");

  char *url = strdup("file:///dev/null");
  curl_easy_setopt(handle, CURLOPT_URL, url);
  free(url);
  curl_easy_setopt(handle, CURLOPT_HTTPHEADER, headers);
  curl_easy_setopt(handle, CURLOPT_ERRORBUFFER, error);
  curl_easy_setopt(handle, CURLOPT_WRITEFUNCTION, gather);
  curl_easy_setopt(handle, CURLOPT_WRITEDATA, &body);
  CURLcode status = curl_easy_perform(handle);

  curl_easy_setopt(handle, CURLOPT_HTTPHEADER, NULL);
  curl_slist_free_all(headers);
  if (status == CURLE_OK)
    status = curl_easy_perform(handle);
  long code;
  curl_easy_getinfo(handle, CURLINFO_RESPONSE_CODE, &code);
  curl_easy_reset(handle);
  free(body.text);
  return status == CURLE_OK && code == 0;
}

static int parts(CURL *handle) {
  char *escaped = curl_easy_escape(handle, "a b", 0), *host;
  int same = escaped && strcmp(escaped, "a%20b") == 0;
  curl_free(escaped);
  CURLU *url = curl_url();
  if (curl_url_set(url, CURLUPART_URL, "http://example.invalid/", 0) == CURLUE_OK &&
      curl_url_get(url, CURLUPART_HOST, &host, 0) == CURLUE_OK)
    curl_free(host);
  curl_url_cleanup(url);

  curl_mime *form = curl_mime_init(handle);
  curl_mime_data(curl_mime_addpart(form), "text", CURL_ZERO_TERMINATED);
  curl_mime_free(form);
  return same;
}

int main(void) {
  curl_global_init(CURL_GLOBAL_DEFAULT);
  CURL *handle = curl_easy_init();
  assert(handle && fetches(handle) && parts(handle));
  curl_easy_cleanup(handle);
  curl_global_cleanup();
  return 0;
}
