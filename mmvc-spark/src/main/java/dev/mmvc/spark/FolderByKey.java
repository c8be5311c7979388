package dev.mmvc.spark;

import org.apache.hadoop.mapred.lib.MultipleTextOutputFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes each line into the folder that its key names. Hadoop's committer keeps one attempt of each
 * task.
 */
public final class FolderByKey extends MultipleTextOutputFormat<String, String> {
  /** Public only because Spark makes one by reflection. */
  public FolderByKey() {}

  @Override
  protected String generateFileNameForKeyValue(String key, String value, String name) {
    return key + "/" + name + (key.equals(PieceRows.COUNTS) ? "" : ".jsonl");
  }

  @Override
  protected @Nullable String generateActualKey(String key, String value) {
    return null;
  }
}
