//! The notices, above the view.

use crate::platform::notices::{Notice, Notices};
use crate::widgets::controls::{Icon, IconButton};
use crate::widgets::wording::with_code;
use leptos::prelude::*;

#[component]
pub fn NoticeList() -> impl IntoView {
    let notices = Notices::current();
    let notice = move |notice: Notice| {
        let message = notice.message.clone();
        let dismiss = Callback::new(move |()| notices.dismiss(&message));
        let offer = notice.offer.map(|(label, action)| {
            let accept = move |_| {
                action();
                dismiss.run(());
            };
            view! { <button on:click=accept>{label}</button> }
        });
        let quotation = notice.quotation.map(|text| {
            view! { <input readonly aria-label="The text in question" value=text /> }
        });
        view! {
            <div class="notice">
                <p>{with_code(&notice.message)}</p>
                {quotation}
                {offer}
                <IconButton icon=Icon::Close label="Dismiss" on_press=dismiss />
            </div>
        }
    };
    view! {
        <div class="notices" role="status">
            {move || notices.all().into_iter().map(notice).collect_view()}
        </div>
    }
}
