/** What runs on Spark's class path. It uses only the JDK and Spark, and passes bytes on unread. */
@NullMarked
package dev.lichen.internal.spark.application;

import org.jspecify.annotations.NullMarked;
