# <coroutine>. A handle leads to its $promise, whose address stands for that of the frame.
summaries:
  - call: std::coroutine_handle::from_promise(promise)
    keeps: promise
    sets: {return.$promise: promise}
  - call: std::coroutine_handle::from_address(address)
    sets: {return.$promise: address}
  - call: [std::coroutine_handle::promise(), std::coroutine_handle::address()]
    sets: {return: this->$promise}
  - call:
      pattern: std::(.*::)?coroutine_handle::operator .*coroutine_handle.*
    sets: {return.$promise: this->$promise}
  # What the coroutine does next is not followed. The promise keeps its taint, and the handle its promise.
  - call: [std::coroutine_handle::resume(), std::coroutine_handle::operator()(), std::coroutine_handle::destroy()]
    changes: this->$promise
