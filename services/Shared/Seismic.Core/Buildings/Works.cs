using Seismic.Core.Messages;

namespace Seismic.Core.Buildings;

/// <summary>What a retrofit's interventions take, and what they make of each wall.</summary>
internal sealed class Works
{
    private readonly OrderedDictionary<string, MaterialValues> _strengthened = [];

    public List<Quantity> Quantities { get; } = [];

    public IEnumerable<MaterialValues> Strengthened => _strengthened.Values;

    /// <param name="wall">Empty for a floor.</param>
    public void Take(string wall, int storey, string id, Words description, double amount, string unit) =>
        Quantities.Add(
            new Quantity
            {
                Id = id,
                DescriptionWords = description,
                Wall = wall,
                Storey = storey,
                Amount = amount,
                Unit = unit,
            }
        );

    public void Describe(string wall, int storey, IEnumerable<Value> values)
    {
        string id = $"{wall}/{storey}";
        _strengthened.TryAdd(id, new MaterialValues { Id = id });
        _strengthened[id].Values.Add(values);
    }
}
