using System.Text.Json.Nodes;

namespace Seismic.Tests.Concrete;

/// <summary>The worked numbers in tests/cases/concrete.json.</summary>
internal static class Cases
{
    private static readonly Dictionary<string, JsonNode> All = Evidence
        .Cases.Json.Load("concrete.json")
        .AsArray()
        .ToDictionary(entry => entry.Text("id"));

    public static string[] Named(string start) =>
        All.Keys.Where(id => id.StartsWith(start)).ToArray() is [_, ..] ids
            ? ids
            : throw new KeyNotFoundException(start);

    public static JsonNode Inputs(string id) => All[id]["inputs"];

    public static void Holds(string id, params (string Key, double Actual)[] values) =>
        Assert.All(values, value =>
            Assert.Equal(
                All[id]["expected"][value.Key].Number("value"),
                value.Actual,
                All[id]["expected"][value.Key].Number("tolerance") + 1e-9
            )
        );
}
