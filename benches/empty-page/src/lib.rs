//! An eframe app that draws nothing, for `benches/opening.py` to set beside the web page.

#![cfg(target_arch = "wasm32")]

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = host)]
extern "C" {
    fn canvas() -> eframe::web_sys::HtmlCanvasElement;
    fn begin(wake: &Closure<dyn Fn()>, most_bytes: f64);
}

struct Empty;

impl eframe::App for Empty {
    fn ui(&mut self, _: &mut eframe::egui::Ui, _: &mut eframe::Frame) {}
}

#[wasm_bindgen(start)]
fn start() {
    wasm_bindgen_futures::spawn_local(async {
        let create: eframe::AppCreator = Box::new(|_| {
            begin(Box::leak(Box::new(Closure::new(|| {}))), 0.0);
            Ok(Box::new(Empty))
        });
        _ = eframe::WebRunner::new().start(canvas(), Default::default(), create).await;
    });
}
