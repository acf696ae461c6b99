package org.focalis.ui.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.focalis.core.report.ReportFormat;
import org.focalis.reports.drawing.Palette;
import org.focalis.ui.internal.state.Problems;
import org.focalis.ui.internal.state.Theme;
import org.focalis.ui.internal.widgets.Widgets;

/** The product's name and pictures, as the branding bundle declares them. */
final class Branding {
    private Branding() {}

    static void showAbout() {
        org.eclipse.core.runtime.IProduct product = Platform.getProduct();
        String words = product.getName() + " " + product.getDefiningBundle().getVersion() + "\n\n"
                + product.getDescription() + "\n\n" + ReportFormat.DISCLAIMER;
        new MessageDialog(Problems.window(), "About Focalis", null, words, MessageDialog.INFORMATION, 0, "Close") {
            @Override
            public Image getImage() {
                return images("aboutImage")[0];
            }
        }.open();
    }

    /** The icon beside the name and what the product is for. Gives the two texts. */
    static List<Label> banner(Composite parent, Theme theme) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .spacing(16, 0)
                .extendedMargins(0, 0, 0, 14)
                .applyTo(row);
        Label icon = new Label(row, SWT.NONE);
        icon.setImage(images("aboutImage")[0]);
        GridDataFactory.swtDefaults().span(1, 2).applyTo(icon);
        Label name = Widgets.label(row, Platform.getProduct().getName());
        name.setFont(Widgets.sized(name, 16));
        List<Label> texts =
                List.of(name, Widgets.label(row, Platform.getProduct().getDescription()));
        texts.forEach(text -> text.setForeground(theme.colour(Palette.BRAND)));
        return texts;
    }

    /** They last as long as the display. */
    static Image[] images(String property) {
        return Arrays.stream(Platform.getProduct().getProperty(property).split(",", 0))
                .map(path -> JFaceResources.getResources()
                        .create(ImageDescriptor.createFromURL(
                                Platform.getProduct().getDefiningBundle().getEntry(path))))
                .toArray(Image[]::new);
    }
}
