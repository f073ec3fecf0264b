package org.coppice.office;

import net.sf.okapi.common.filters.IFilter;
import net.sf.okapi.filters.openoffice.OpenOfficeFilter;
import net.sf.okapi.filters.openoffice.Parameters;
import net.sf.okapi.filters.openxml.ConditionalParameters;
import net.sf.okapi.filters.openxml.OpenXMLFilter;

/** Okapi's filters, set to take what a reader sees, and no author, master slide or shape's name. */
final class Filters {
  private Filters() {}

  static IFilter openDocument() {
    OpenOfficeFilter filter = new OpenOfficeFilter();
    Parameters settings = new Parameters();
    settings.setExtractMetadata(false);
    filter.setParameters(settings);
    return filter;
  }

  static IFilter openXml() {
    OpenXMLFilter filter = new OpenXMLFilter();
    ConditionalParameters settings = filter.getParameters();
    settings.setTranslateDocProperties(false);
    settings.setTranslatePowerpointDocProperties(false);
    settings.setTranslatePowerpointMasters(false);
    settings.setTranslateWordGraphicName(false);
    settings.setTranslatePowerpointGraphicName(false);
    settings.setTranslateWordGraphicDescription(true);
    settings.setTranslatePowerpointGraphicDescription(true);
    settings.setTranslateExcelDrawings(true);
    settings.setAllowWordStyleOptimisation(false);
    // Accepting tracked changes would lose the deleted text.
    settings.setAutomaticallyAcceptRevisions(false);
    return filter;
  }
}
