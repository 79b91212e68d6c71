//! The library as WebAssembly: a request and some bytes go in, and bytes come out.
//!
//! `wasm/instance.ts` is the other half. It writes into [`reserve`]d memory, calls [`run`], and reads the [`answer`].

mod judge;
#[cfg(feature = "page")]
mod page;
mod request;
mod segments;

use std::cell::RefCell;

use request::Request;

/// The cause is all that JavaScript gets of a failure.
type Failure = Box<dyn std::error::Error>;

thread_local! {
    /// The input, and after [`run`] the answer.
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes room for a request in JSON and the bytes after it.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    BUFFER.set(vec![0; length]);
    BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr())
}

/// Whether the request succeeded. If not, the answer is the cause.
#[unsafe(no_mangle)]
extern "C" fn run(request_length: usize) -> bool {
    let mut request = BUFFER.take();
    let bytes = request.split_off(request_length.min(request.len()));
    let outcome = serde_json::from_slice::<Request>(&request).map_err(Failure::from).and_then(|it| it.answer(bytes));
    let succeeded = outcome.is_ok();
    BUFFER.set(outcome.unwrap_or_else(|failure| failure.to_string().into_bytes()));
    succeeded
}

#[unsafe(no_mangle)]
extern "C" fn answer() -> *const u8 {
    BUFFER.with_borrow(|buffer| buffer.as_ptr())
}

#[unsafe(no_mangle)]
extern "C" fn answer_length() -> usize {
    BUFFER.with_borrow(Vec::len)
}
