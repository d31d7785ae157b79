package org.catchlimit.report.draw;

import java.util.Arrays;

/**
 * Paints polygons into pixels, with smooth edges. Java2D's pixels may change with the Java version,
 * and these may not. Each edge adds the signed area to its right; summing along a row gives
 * coverage.
 */
final class Raster {
  final int width;
  final int height;

  /** Red, green and blue, row by row. */
  final byte[] pixels;

  private final float[][] areas;
  private final int[] rowStart;
  private final int[] rowEnd;
  private int top;
  private int bottom;

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new byte[3 * width * height];
    areas = new float[height][width + 2];
    rowStart = new int[height];
    rowEnd = new int[height];
    Arrays.fill(rowStart, width);
    top = height;
  }

  void clear() {
    Arrays.fill(pixels, (byte) 255);
  }

  /** Adds a closed ring, enlarged and then moved, to the shape being built. */
  void ring(double[] points, double scale, double dx, double dy) {
    for (int i = 0, before = points.length - 2; i < points.length; before = i, i += 2) {
      edge(
          points[before] * scale + dx,
          points[before + 1] * scale + dy,
          points[i] * scale + dx,
          points[i + 1] * scale + dy);
    }
  }

  private void edge(double x0, double y0, double x1, double y1) {
    double low = Math.max(0, Math.min(y0, y1));
    double high = Math.min(height, Math.max(y0, y1));
    if (!(low < high)) {
      return;
    }
    double slope = (x1 - x0) / (y1 - y0);
    top = Math.min(top, (int) low);
    bottom = Math.max(bottom, (int) Math.ceil(high));
    for (int row = (int) low; row < high; row++) {
      double from = Math.max(low, row);
      double to = Math.min(high, row + 1);
      double a = Math.max(0, Math.min(width, x0 + (from - y0) * slope));
      double b = Math.max(0, Math.min(width, x0 + (to - y0) * slope));
      crossRow(row, Math.min(a, b), Math.max(a, b), y1 > y0 ? to - from : from - to);
    }
  }

  private void crossRow(int row, double left, double right, double rise) {
    float[] area = areas[row];
    int first = (int) left;
    int last = (int) right;
    rowStart[row] = Math.min(rowStart[row], first);
    rowEnd[row] = Math.max(rowEnd[row], last + 2);
    for (int column = first; column <= last; column++) {
      double from = column == first ? left : column;
      double to = column == last ? right : column + 1;
      double share = first == last ? rise : rise * (to - from) / (right - left);
      double middle = (from + to) / 2 - column;
      area[column] += (float) (share * (1 - middle));
      area[column + 1] += (float) (share * middle);
    }
  }

  /** Paints the shape, and starts a new one. */
  void paint(int color) {
    for (int row = top; row < bottom; row++) {
      paintRow(row, color >> 16, (color >> 8) & 255, color & 255);
      rowStart[row] = width;
      rowEnd[row] = 0;
    }
    top = height;
    bottom = 0;
  }

  private void paintRow(int row, int red, int green, int blue) {
    float[] area = areas[row];
    int end = rowEnd[row];
    float sum = 0;
    for (int column = rowStart[row]; column < end; ) {
      sum += area[column];
      area[column] = 0;
      // Coverage stays the same up to the next edge.
      int next = column + 1;
      while (next < end && area[next] == 0) {
        next++;
      }
      int cover = Math.min(256, (int) (Math.abs(sum) * 256 + 0.5f));
      for (int at = 3 * (row * width + column), stop = 3 * (row * width + Math.min(next, width));
          cover > 0 && at < stop;
          at += 3) {
        pixels[at] = (byte) (((pixels[at] & 255) * (256 - cover) + red * cover) >> 8);
        pixels[at + 1] = (byte) (((pixels[at + 1] & 255) * (256 - cover) + green * cover) >> 8);
        pixels[at + 2] = (byte) (((pixels[at + 2] & 255) * (256 - cover) + blue * cover) >> 8);
      }
      column = next;
    }
  }
}
