using System.Text;

namespace Seismic.Tests.Cluster;

/// <summary>Short ways to use the JSON API.</summary>
internal static class JsonCalls
{
    /// <summary>With the operator's key.</summary>
    public static HttpClient Client(LocalCluster cluster) =>
        new()
        {
            BaseAddress = cluster.Address("gateway.http"),
            DefaultRequestHeaders = { { "x-api-key", cluster.Secrets["admin_key"] } },
        };

    public static async Task<HttpResponseMessage> PostJson(
        this HttpClient http,
        string path,
        string json,
        Encoding charset = null
    )
    {
        using var body = new StringContent(json, charset ?? Encoding.UTF8, "application/json");
        return await http.PostAsync(path, body, Scratch.Cancellation);
    }
}
