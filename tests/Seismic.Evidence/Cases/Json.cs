using System.Text.Json.Nodes;

namespace Seismic.Evidence.Cases;

internal static class Json
{
    public static JsonNode Load(params string[] parts) =>
        JsonNode.Parse(File.ReadAllBytes(Repository.PathOf(["tests", "cases", .. parts])));

    public static double Number(this JsonNode node, string key) => (double)node[key];

    public static int Whole(this JsonNode node, string key) => (int)node.Number(key);

    public static string Text(this JsonNode node, string key) => (string)node[key];

    public static IEnumerable<JsonNode> Items(this JsonNode node, string key) => node[key]?.AsArray() ?? [];

    public static double[] Numbers(this JsonNode node, string key) => [.. node.Items(key).Select(item => (double)item)];
}
