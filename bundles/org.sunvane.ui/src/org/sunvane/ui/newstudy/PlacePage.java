package org.sunvane.ui.newstudy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sunvane.core.geo.Site;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Schema;
import org.sunvane.data.TimeSeries;
import org.sunvane.ui.widgets.Controls;

/** Asks for the site, and for its weather: a download or a file. A file's own coordinates fill the fields. */
final class PlacePage extends StudyPage {
    private static final Pattern DEGREES = Pattern.compile("([-+]?\\d+(?:\\.\\d+)?)\\s*(?:deg|°)?");
    private static final int HOUR = 3600;

    private final Optional<Path> selected;

    /** What the last file put into each field. A field that still holds it is not the user's. */
    private final Map<Text, String> filled = new HashMap<>();

    private PartForm coordinates;
    private PartForm more;
    private WeatherDownload download;
    private InspectedFile weather;
    private Optional<TimeSeries> taken = Optional.empty();

    PlacePage(Optional<Path> selected) {
        super("Where is it?", "Download the weather for its coordinates, or choose a file that you have.");
        this.selected = selected;
    }

    @Override
    void createContent(Composite page) {
        Schema site =
                Catalog.installed().find(BlockKind.class, "site").orElseThrow().schema();
        Composite columns = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(20, 0)
                .applyTo(columns);
        Controls.across().applyTo(columns);
        coordinates = new PartForm(
                PartForm.grid(columns),
                this,
                new Part(
                        "",
                        "Site",
                        Part.Presence.ALWAYS,
                        Question.required("latitude", "Latitude, north", "deg", "52.1"),
                        Question.required("longitude", "Longitude, east", "deg", "-3.7")),
                site);
        more = new PartForm(
                PartForm.grid(columns),
                this,
                new Part(
                        "",
                        "Optional",
                        Part.Presence.ALWAYS,
                        Question.optional("elevation", "Elevation", "m"),
                        Question.optional("time_zone", "Time zone", Question.Form.TEXT)),
                site);
        more.text("time_zone").setMessage("such as Europe/Madrid");
        Controls.bold(Controls.text(page, "Weather"), 0);
        download = new WeatherDownload(page, this, this::download);
        weather = new InspectedFile(page, "Weather file:", this::weatherChanged);
        selected.ifPresent(weather::set);
    }

    @Override
    Optional<String> missing() {
        return weather.missing("Give the coordinates and press Download, or choose a weather file.")
                .or(coordinates::missing);
    }

    @Override
    Optional<String> error() {
        return weather.error(pages().job().needs());
    }

    boolean isTemporary(Path file) {
        return download.isTemporary(file);
    }

    /** The name of the file's station, if it has one in words. */
    Optional<String> name() {
        return weather.series()
                .flatMap(TimeSeries::site)
                .map(Site::name)
                .filter(name -> name.matches("\\p{L}[\\p{L} .'-]+"));
    }

    /** Writes the site and the weather, and returns the name of the block that gives hours. */
    String write(Draft draft) {
        Draft.Origin origin = new Draft.Origin(this, "Site");
        draft.block("site place", origin, () -> List.of(coordinates, more).forEach(form -> form.write(draft)));
        draft.add("");
        weather.file()
                .ifPresent(file ->
                        draft.add("data records = " + draft.path(file), new Draft.Origin(this, "Weather file")));
        if (weather.series()
                .filter(series -> !series.step().isSubDaily() || series.step().seconds() > HOUR)
                .isEmpty()) {
            return "records";
        }
        draft.add("");
        draft.add("// The file has no hours, so a synthetic year is made from its means. Hourly records are better.");
        draft.add("weather year { site = place  data = records }", origin);
        return "year";
    }

    private void download() {
        Matcher latitude =
                DEGREES.matcher(coordinates.text("latitude").getText().strip());
        Matcher longitude =
                DEGREES.matcher(coordinates.text("longitude").getText().strip());
        if (latitude.matches() && longitude.matches()) {
            download.download(Double.parseDouble(latitude.group(1)), Double.parseDouble(longitude.group(1)))
                    .ifPresent(file -> weather.set(file.path()));
        } else {
            setErrorMessage(
                    "To download, give the latitude and longitude in decimal degrees, such as 40.42 and -3.70.");
        }
    }

    private void weatherChanged() {
        if (weather.series().isPresent() && !weather.series().equals(taken)) {
            taken = weather.series();
            Optional<Site> site = taken.flatMap(TimeSeries::site);
            fill(coordinates.text("latitude"), site.map(found -> OptionalDouble.of(found.latitude())));
            fill(coordinates.text("longitude"), site.map(Site::longitude));
            fill(more.text("elevation"), site.map(Site::elevation));
        }
        validate();
    }

    private void fill(Text field, Optional<OptionalDouble> value) {
        if (field.getText().equals(filled.getOrDefault(field, ""))) {
            filled.put(
                    field,
                    value.filter(OptionalDouble::isPresent)
                            .map(number -> Numbers.plain(number.getAsDouble(), 8))
                            .orElse(""));
            field.setText(filled.get(field));
        }
    }
}
