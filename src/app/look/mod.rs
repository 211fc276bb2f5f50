//! The look of the window: fonts, colors, spacing, and the small widgets built from them.

pub(super) mod focus;
pub(super) mod icons;
pub(super) mod layout;
pub(super) mod lists;
mod segments;
pub(super) mod text;
mod toast;
pub(super) mod touch;
pub(super) mod widgets;

pub(super) use toast::Toast;

use std::sync::Arc;

use eframe::egui::{
    self, Color32, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Margin, Shadow,
    Stroke, TextStyle, vec2,
};
use eframe::epaint::text::{FontTweak, VariationCoords};

use crate::figure::Palette;
use crate::geometry::{Rgb, font};

/// The one spacing scale.
pub(super) const SMALL_GAP: f32 = 4.0;
pub(super) const GAP: f32 = 8.0;
pub(super) const LARGE_GAP: f32 = 12.0;
pub(super) const CONTROL_HEIGHT: f32 = 28.0;
pub(super) const RADIUS: u8 = 6;
pub(super) const BODY: f32 = 14.0;
pub(super) const SMALL: f32 = 12.0;

pub(super) fn color(Rgb([r, g, b]): Rgb) -> Color32 {
    Color32::from_rgb(r, g, b)
}

pub(super) fn palette(ctx: &egui::Context) -> &'static Palette {
    if ctx.theme() == egui::Theme::Dark { &Palette::DARK } else { &Palette::LIGHT }
}

pub(super) fn font_id(size: f32, bold: bool) -> FontId {
    // egui has two built-in families. The second is the bold face, and code has one of its own.
    FontId::new(size, if bold { FontFamily::Monospace } else { FontFamily::Proportional })
}

pub(super) fn code_font(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("code".into()))
}

pub(super) fn install(ctx: &egui::Context) {
    let mut fonts = FontDefinitions::empty();
    let bold = FontTweak {
        coords: VariationCoords::new([(b"wght", font::BOLD_WEIGHT)]),
        ..FontTweak::default()
    };
    for (name, data) in [
        ("regular", FontData::from_static(font::TEXT)),
        ("bold", FontData::from_static(font::TEXT).tweak(bold)),
        ("code", FontData::from_static(font::CODE)),
        ("symbols", FontData::from_static(font::symbols())),
    ] {
        fonts.font_data.insert(name.to_owned(), Arc::new(data));
    }
    let faces = [
        (font_id(BODY, false), "regular"),
        (font_id(BODY, true), "bold"),
        (code_font(BODY), "code"),
    ];
    for (font, face) in faces {
        fonts.families.insert(font.family, vec![face.to_owned(), "symbols".to_owned()]);
    }
    ctx.set_fonts(fonts);
    ctx.options_mut(|options| {
        options.fallback_theme = egui::Theme::Light;
        options.zoom_with_keyboard = false;
    });
    ctx.style_mut_of(egui::Theme::Light, |style| restyle(style, &Palette::LIGHT));
    ctx.style_mut_of(egui::Theme::Dark, |style| restyle(style, &Palette::DARK));
}

fn restyle(style: &mut egui::Style, palette: &Palette) {
    for (text_style, size, bold) in [
        (TextStyle::Body, BODY, false),
        (TextStyle::Button, BODY, false),
        (TextStyle::Small, SMALL, false),
        (TextStyle::Heading, 18.0, true),
    ] {
        style.text_styles.insert(text_style, font_id(size, bold));
    }
    style.interaction.selectable_labels = false;
    let spacing = &mut style.spacing;
    spacing.item_spacing = vec2(GAP, SMALL_GAP);
    spacing.button_padding = vec2(10.0, SMALL_GAP);
    spacing.interact_size = vec2(CONTROL_HEIGHT, CONTROL_HEIGHT);
    spacing.menu_margin = Margin::same(6);
    spacing.icon_width = 16.0;
    spacing.icon_spacing = GAP;
    spacing.scroll = egui::style::ScrollStyle::thin();
    spacing.scroll.bar_width = 7.0;
    spacing.scroll.floating_allocated_width = 0.0;
    // A bar that shows only under the pointer would not tell that there is more below.
    spacing.scroll.floating_width = 4.0;
    spacing.scroll.foreground_color = true;
    spacing.scroll.dormant_handle_opacity = 0.3;
    spacing.scroll.active_handle_opacity = 0.35;
    spacing.scroll.interact_handle_opacity = 0.55;
    spacing.scroll.dormant_background_opacity = 0.0;
    spacing.scroll.active_background_opacity = 0.0;

    let line = |rgb| Stroke::new(1.0, color(rgb));
    let visuals = &mut style.visuals;
    // The hinter is set up anew at each change of size, which took a third of the time to start.
    visuals.text_options.font_hinting = false;
    visuals.panel_fill = color(palette.panel);
    visuals.window_fill = color(palette.paper);
    visuals.extreme_bg_color = color(palette.paper);
    visuals.window_stroke = line(palette.border);
    visuals.weak_text_color = Some(color(palette.muted));
    visuals.hyperlink_color = color(palette.accent);
    visuals.selection.bg_fill = color(palette.highlight);
    visuals.selection.stroke = line(palette.accent);
    visuals.text_cursor.stroke = Stroke::new(1.5, color(palette.accent));
    // A blinking cursor would keep an idle window drawing.
    visuals.text_cursor.blink = false;
    visuals.slider_trailing_fill = true;
    visuals.menu_corner_radius = CornerRadius::same(RADIUS + 2);
    visuals.window_corner_radius = CornerRadius::same(2 * RADIUS);
    visuals.popup_shadow =
        Shadow { offset: [0, 4], blur: 16, spread: 0, color: Color32::from_black_alpha(40) };
    visuals.window_shadow = visuals.popup_shadow;
    let widgets = &mut visuals.widgets;
    for (widget, fill, border) in [
        (&mut widgets.noninteractive, palette.paper, palette.border),
        (&mut widgets.inactive, palette.paper, palette.border),
        (&mut widgets.hovered, palette.paper.mix(palette.highlight, 0.7), palette.muted),
        (&mut widgets.active, palette.highlight, palette.accent),
        (&mut widgets.open, palette.highlight, palette.accent),
    ] {
        (widget.bg_fill, widget.weak_bg_fill) = (color(fill), color(fill));
        (widget.bg_stroke, widget.fg_stroke) =
            (line(border), Stroke::new(1.5, color(palette.text)));
        (widget.corner_radius, widget.expansion) = (CornerRadius::same(RADIUS), 0.0);
    }
}
