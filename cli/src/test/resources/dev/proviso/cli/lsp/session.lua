-- Works through a project in Neovim as a user would, and prints what the editor shows after each step.
local function say(text)
  io.stdout:write(text .. "\n")
end

local function shown(name)
  local lines = {}
  for _, one in ipairs(vim.diagnostic.get(vim.fn.bufadd(name))) do
    table.insert(lines, string.format("%d:%d %s", one.lnum + 1, one.col + 1, one.code or one.message))
  end
  table.sort(lines)
  return table.concat(lines, "; ")
end

local function await(step, name, pattern)
  vim.wait(120000, function()
    return shown(name):find(pattern) ~= nil
  end, 20)
  say(step .. ": " .. shown(name))
end

local exit_code
local id = vim.lsp.start_client({
  name = "proviso",
  cmd = vim.fn.readfile(vim.env.PROVISO_COMMAND),
  root_dir = vim.fn.getcwd(),
  flags = { debounce_text_changes = 0 },
  on_exit = function(code)
    exit_code = code
  end,
})

local function open(name)
  vim.cmd("hide edit " .. vim.fn.fnameescape(name))
  vim.lsp.buf_attach_client(0, id)
end

local function replace(from, to)
  for number, line in ipairs(vim.api.nvim_buf_get_lines(0, 0, -1, true)) do
    if line:find(from, 1, true) then
      vim.api.nvim_buf_set_lines(0, number - 1, number, true, { (line:gsub(vim.pesc(from), to)) })
    end
  end
end

local function session()
  open("use ü.c")
  await("opened", "use ü.c", "division")

  open("get.c")
  replace('"ls"', "input()")
  vim.cmd("silent write")
  await("another file saved", "use ü.c", "run")
  for _, one in ipairs(vim.diagnostic.get(vim.fn.bufadd("use ü.c"))) do
    local first = one.code == "run" and one.user_data.lsp.relatedInformation[1].location
    if first then
      say("path starts: " .. vim.fn.fnamemodify(vim.uri_to_fname(first.uri), ":t") .. ":" .. first.range.start.line + 1)
    end
  end

  open("use ü.c")
  vim.api.nvim_buf_set_lines(0, 0, 0, true, { "/* not saved yet */" })
  local at = { line = 3, character = 0 }
  local params = {
    textDocument = vim.lsp.util.make_text_document_params(0),
    range = { start = at, ["end"] = at },
    context = { diagnostics = {} },
  }
  local fix = vim.lsp.buf_request_sync(0, "textDocument/codeAction", params, 120000)[id].result[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, "utf-16")
  say(fix.title .. ":" .. vim.api.nvim_buf_get_lines(0, 3, 4, true)[1])
  vim.cmd("silent write")
  await("suppressed", "use ü.c", "^7:%d+ division%-by%-zero$")

  open("rules/sinks.yaml")
  replace("at: text", "at: txet")
  await("typed", "rules/sinks.yaml", "txet")
  replace("at: txet", "at: text")
  await("mended", "rules/sinks.yaml", "^$")
  replace("id: run", "id: command")
  vim.cmd("silent write")
  await("rules saved", "use ü.c", "5:%d+ command")

  vim.lsp.stop_client(id)
  vim.wait(120000, function()
    return exit_code ~= nil
  end, 20)
  say("exit code: " .. tostring(exit_code))
end

local ok, failure = pcall(session)
if not ok then
  say(tostring(failure))
end
vim.cmd("qall!")
