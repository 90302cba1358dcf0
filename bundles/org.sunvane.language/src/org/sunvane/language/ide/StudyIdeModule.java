package org.sunvane.language.ide;

/**
 * Use this class to register ide components.
 */
public class StudyIdeModule extends AbstractStudyIdeModule {}
