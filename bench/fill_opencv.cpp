#include "fill_opencv.h"

#include <opencv2/imgproc.hpp>

const char *opencv_version(void)
{
    return CV_VERSION;
}

void opencv_flood(void *pixels, int width, int height, int x, int y, int32_t color)
{
    cv::Mat image(height, width, CV_32SC1, pixels);
    cv::floodFill(image, cv::Point(x, y), cv::Scalar(color), nullptr, cv::Scalar(), cv::Scalar(),
                  4);
}

void opencv_polygon(void *pixels, int width, int height, const int *coordinates, int vertices,
                    int32_t color)
{
    cv::Mat image(height, width, CV_32SC1, pixels);
    const cv::Point *points = reinterpret_cast<const cv::Point *>(coordinates);
    cv::fillPoly(image, &points, &vertices, 1, cv::Scalar(color), cv::LINE_8);
}
