package org.sunvane.language;

/** Registers the language in EMF's global registries, for tools that find languages there. */
public class StudyStandaloneSetup extends StudyStandaloneSetupGenerated {}
