using System.Globalization;

namespace Seismic.Tests.Cluster;

/// <summary>What a service's /metrics held at one moment.</summary>
internal sealed class Scrape(string text)
{
    public static async Task<Scrape> ReadAsync(Uri address)
    {
        using var http = new HttpClient();
        return new Scrape(await http.GetStringAsync(address, Scratch.Cancellation));
    }

    /// <param name="selector">A name and any labels, as in name{label="value", other="value"}.</param>
    public IEnumerable<double> Values(string selector)
    {
        string[] parts = selector.Split('{', 2);
        string[] labels = parts.Length > 1 ? parts[1][..^1].Split(", ") : [];
        return text.Split('\n')
            .Where(line => line.Split('{', ' ')[0] == parts[0] && labels.All(line.Contains))
            .Select(line => line[(line.LastIndexOf('}') + 1)..].Split(' ')[1])
            .Select(value => double.Parse(value, CultureInfo.InvariantCulture));
    }
}
