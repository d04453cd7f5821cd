//! Controls that a newcomer is spared until they are asked for.

use leptos::prelude::*;

/// Whether the reader has asked for every control. Where none is provided, all are shown.
#[derive(Clone, Copy)]
pub struct Expert(pub Signal<bool>);

/// Whether to show an expert's control. One that is `in_use` is shown to everyone, and stays while
/// it is being set back.
pub fn is_offered(in_use: impl Fn() -> bool + Send + Sync + 'static) -> Memo<bool> {
    let expert = use_context::<Expert>();
    let state = Memo::new(move |before: Option<&(bool, bool)>| {
        let is_expert = expert.is_none_or(|it| it.0.get());
        let stays = before == Some(&(is_expert, true));
        (is_expert, in_use() || is_expert || stays)
    });
    Memo::new(move |_| state.get().1)
}
