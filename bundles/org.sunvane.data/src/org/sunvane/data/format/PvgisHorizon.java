package org.sunvane.data.format;

import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.data.Contents;
import org.sunvane.data.DataCodes;
import org.sunvane.data.DataFormat;
import org.sunvane.data.Source;
import org.sunvane.data.table.TextTable;

/** Horizon profiles from the European Commission's PVGIS. */
@Component(service = DataFormat.class)
public final class PvgisHorizon extends HeadedFormat {
    private static final Pattern HEADER = start("A[\\s,;]+H_hor\\b");

    public PvgisHorizon() {
        super("pvgis_horizon", "The horizon profiles of PVGIS, as CSV. Their azimuths run from the south.", HEADER);
    }

    @Override
    public TextTable table(Source source) {
        return super.table(source).withLegend();
    }

    @Override
    protected Contents read(TextTable table) {
        throw misused(table.source());
    }

    static ProblemException misused(Source source) {
        return source.error(
                DataCodes.WRONG_CONTENTS, 0, "This file is a horizon profile. Name it in a pv block: horizon = ...");
    }
}
