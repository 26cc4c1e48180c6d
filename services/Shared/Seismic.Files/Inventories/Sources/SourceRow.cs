using NetTopologySuite.Geometries;
using Seismic.Files.Tables;

namespace Seismic.Files.Inventories.Sources;

/// <param name="Point">Of a feature's geometry, in the table's coordinate system.</param>
internal readonly record struct SourceRow(TableRow Row, (double X, double Y)? Point = null)
{
    /// <summary>The point that stands for a geometry; not a number if it is damaged.</summary>
    public static (double X, double Y)? PointOf(Geometry? geometry) =>
        geometry is null or { IsEmpty: true } ? null
        : geometry.Centroid is { IsEmpty: false } centre ? (centre.X, centre.Y)
        : (double.NaN, double.NaN);
}
