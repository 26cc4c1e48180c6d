namespace Seismic.Core.Messages;

/// <summary>The list that lets one warning hold for many walls, members or floors.</summary>
internal static class Listing
{
    public const int MostListed = 12;

    /// <summary>"south, north, east". Each name comes once, and a long list ends in "and 7 more".</summary>
    public static Words Of(IEnumerable<string> names) => Of(names.Select(Words.Name));

    /// <inheritdoc cref="Of(IEnumerable{string})"/>
    /// <param name="separator">"; " for items that have commas of their own.</param>
    public static Words Of(IEnumerable<Words> items, string separator = ", ")
    {
        List<Words> distinct = [.. items.Where(item => !item.IsEmpty).Distinct()];
        Words listed = Words.Join(separator, distinct.Take(MostListed));
        return distinct.Count <= MostListed
            ? listed
            : Words.Of("input.list_and_more", $"{listed} and {distinct.Count - MostListed} more");
    }
}
