using Seismic.Reporting.Documents;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Pdf;

/// <summary>A strip across the page that is never split: a line of text, a row of a table, a row of pictures.</summary>
/// <param name="Marks">From the strip's top left corner.</param>
internal sealed record Slice(double Height, IReadOnlyList<Mark> Marks)
{
    /// <summary>Left out at the top of a page.</summary>
    public double SpaceBefore { get; init; }

    public bool KeepsWithNext { get; init; }

    public bool StartsPage { get; init; }

    /// <summary>Goes above it when it is the first on a page.</summary>
    public Slice? Header { get; init; }

    /// <summary>The heading that starts here.</summary>
    public Heading? Opens { get; init; }

    /// <summary>In the contents, the heading whose page it gives.</summary>
    public Heading? PointsTo { get; init; }

    /// <summary>Shares slices out between pages, each with its distance from the top of the text.</summary>
    public static List<List<(Slice Slice, double Top)>> Paginate(IReadOnlyList<Slice> slices)
    {
        // The height of each slice with all that it must stay with.
        double[] chained = new double[slices.Count + 1];
        for (int index = slices.Count - 1; index >= 0; index--)
        {
            chained[index] =
                slices[index].SpaceBefore
                + slices[index].Height
                + (slices[index].KeepsWithNext ? chained[index + 1] : 0);
        }

        List<List<(Slice Slice, double Top)>> pages =
        [
            [],
        ];
        double used = 0;
        foreach ((int index, Slice slice) in slices.Index())
        {
            bool isChained = index > 0 && slices[index - 1].KeepsWithNext;
            double needed = isChained ? slice.SpaceBefore + slice.Height : chained[index];
            if (used > 0 && (slice.StartsPage || used + needed > Page.TextHeight))
            {
                pages.Add(slice.Header is { } header ? [(header, 0)] : []);
                used = slice.Header?.Height ?? 0;
            }

            used += used > 0 ? slice.SpaceBefore : 0;
            pages[^1].Add((slice, used));
            used += slice.Height;
        }

        return pages;
    }
}
