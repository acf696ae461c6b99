package org.focalis.ui.internal;

import java.util.Arrays;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.focalis.core.report.ReportFormat;

/** The product's name and pictures, as the branding bundle declares them. */
final class Branding {
    private Branding() {}

    static String about() {
        return Platform.getProduct().getName() + " "
                + Platform.getProduct().getDefiningBundle().getVersion() + "\n\n"
                + Platform.getProduct().getDescription() + "\n\n" + ReportFormat.DISCLAIMER;
    }

    /** They last as long as the display. */
    static Image[] images(String property) {
        return Arrays.stream(Platform.getProduct().getProperty(property).split(",", 0))
                .map(path -> JFaceResources.getResources()
                        .create(ImageDescriptor.createFromURL(
                                Platform.getProduct().getDefiningBundle().getEntry(path))))
                .toArray(Image[]::new);
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
