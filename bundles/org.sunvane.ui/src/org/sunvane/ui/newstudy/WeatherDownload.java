package org.sunvane.ui.newstudy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.data.download.Connection;
import org.sunvane.engine.data.download.WeatherDownloader;
import org.sunvane.engine.data.download.WeatherFile;
import org.sunvane.engine.data.download.WeatherRequest;
import org.sunvane.engine.data.download.WeatherService;
import org.sunvane.engine.data.download.YearRange;
import org.sunvane.ui.widgets.Controls;
import org.sunvane.ui.workbench.Failures;

/** A line of controls that downloads a place's weather into a temporary folder. Nothing is sent until it is pressed. */
final class WeatherDownload {
    private final StudyPage page;
    private final Combo service;
    private final Text years;
    private final Label help;
    private Optional<Path> folder = Optional.empty();

    /** @param press is called for the button, and calls {@link #download} with the coordinates */
    WeatherDownload(Composite parent, StudyPage page, Runnable press) {
        this.page = page;
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(5).applyTo(row);
        Controls.across().applyTo(row);
        WidgetFactory.label(SWT.NONE).text("Download from:").create(row);
        service = new Combo(row, SWT.READ_ONLY);
        service.setItems(Arrays.stream(WeatherService.values())
                .map(WeatherService::title)
                .toArray(String[]::new));
        service.select(0);
        WidgetFactory.label(SWT.NONE).text("Years:").create(row);
        years = WidgetFactory.text(SWT.BORDER)
                .message("optional, such as 2014..2023")
                .layoutData(Controls.across().create())
                .create(row);
        Controls.button(row, "Download", press).setToolTipText("Sends the coordinates to this service");
        help = Controls.text(parent, chosen().help());
        service.addListener(SWT.Selection, event -> Controls.setText(help, chosen().help()));
        parent.addListener(SWT.Dispose, event -> folder.ifPresent(WeatherDownload::delete));
    }

    /** Whether a file is gone when the wizard closes, so that the study needs a copy. */
    boolean isTemporary(Path file) {
        return folder.filter(file::startsWith).isPresent();
    }

    /** Empty if it failed, which the page then says, or was cancelled. */
    Optional<WeatherFile> download(double latitude, double longitude) {
        Optional<YearRange> range = YearRange.parse(years.getText().strip());
        if (range.isEmpty() && !years.getText().isBlank()) {
            page.setErrorMessage("Write the years as 2020 or 2014..2023, or leave the field empty.");
            return Optional.empty();
        }
        WeatherRequest request = new WeatherRequest(chosen(), latitude, longitude, range);
        WeatherDownloader downloader = new WeatherDownloader(Catalog.installed(), Connection.of(System.getenv()));
        return page.perform(
                "Downloading from " + chosen().title(),
                progress -> downloader.replace(request, folder().resolve(request.fileName()), progress));
    }

    private WeatherService chosen() {
        return WeatherService.values()[service.getSelectionIndex()];
    }

    private Path folder() throws IOException {
        if (folder.isEmpty()) {
            folder = Optional.of(Files.createTempDirectory("sunvane-weather"));
        }
        return folder.get();
    }

    private static void delete(Path temporary) {
        try {
            EFS.getLocalFileSystem().fromLocalFile(temporary.toFile()).delete(EFS.NONE, null);
        } catch (CoreException e) {
            Failures.log("The temporary folder " + temporary + " cannot be deleted", e);
        }
    }
}
