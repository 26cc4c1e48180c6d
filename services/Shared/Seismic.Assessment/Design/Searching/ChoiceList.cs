using Seismic.Assessment.Design.Choices;
using Seismic.Core.Buildings;
using Seismic.Core.Retrofits;

namespace Seismic.Assessment.Design.Searching;

/// <summary>
/// The choices that can be built, numbered, each with the cost that it has alone. The required works are in every
/// scheme besides.
/// </summary>
internal sealed class ChoiceList
{
    private readonly IReadOnlyList<Choice> _required;
    private readonly Choice[] _choices;
    private readonly double[] _costs;
    private readonly int[] _slots;
    private readonly bool _hasWalls;

    /// <param name="costs">Of each open choice; NaN for one that cannot be built.</param>
    public ChoiceList(Offer offer, Building building, IReadOnlyList<double> costs)
    {
        _required = offer.Required;
        _hasWalls = building.Walls.Count > 0;
        _choices = [.. offer.Open.Where((_, index) => !double.IsNaN(costs[index]))];
        _costs = [.. costs.Where(cost => !double.IsNaN(cost))];
        var slots = _choices.Select(choice => choice.Slot).Distinct();
        var slotNumbers = slots.Index().ToDictionary(slot => slot.Item, slot => slot.Index);
        _slots = [.. _choices.Select(choice => slotNumbers[choice.Slot])];
        Measures = [.. All.GroupBy(choice => _choices[choice].Measure).Select(measure => new Scheme(measure))];
    }

    public int Count => _choices.Length;

    public IEnumerable<int> All => Enumerable.Range(0, Count);

    /// <summary>Each measure on all of its places.</summary>
    public IReadOnlyList<Scheme> Measures { get; }

    public bool HasRequired => _required.Count > 0;

    public Choice this[int choice] => _choices[choice];

    public double Cost(int choice) => _costs[choice];

    public double Cost(Scheme scheme) => scheme.Choices.Sum(Cost);

    public bool Clash(int one, int other) => _slots[one] == _slots[other];

    /// <summary>An added choice takes the slot of any that was there, and of later ones.</summary>
    public Scheme With(Scheme scheme, IEnumerable<int> added) =>
        new(added.Concat(scheme.Choices).DistinctBy(choice => _slots[choice]));

    /// <summary>The part that changes the mechanisms: schemes that share it share their results.</summary>
    public Scheme ForMechanisms(Scheme scheme) =>
        scheme.Where(choice => _hasWalls && _choices[choice].Kind.OnMechanisms != MechanismEffect.None);

    /// <summary>The part that changes the pushovers.</summary>
    public Scheme ForFrame(Scheme scheme) => scheme.Where(choice => _choices[choice].Kind.OnFrame != FrameEffect.None);

    public List<Choice> Works(Scheme scheme) => [.. _required, .. scheme.Choices.Select(choice => _choices[choice])];
}
