/**
 * The constrained problems of Liang et al. 2006, "Problem Definitions and Evaluation Criteria for
 * the CEC 2006 Special Session on Constrained Real-Parameter Optimization", here called the report.
 */
@NullMarked
package dev.lichen.functions.cec2006;

import org.jspecify.annotations.NullMarked;
