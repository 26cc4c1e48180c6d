using System.Globalization;
using System.Text.RegularExpressions;
using Google.Protobuf.Reflection;

namespace Seismic.Tests.Manual;

/// <summary>Holds what the reference of input keys says against what the readers do.</summary>
public sealed class DocumentedKeyTests
{
    private const string Number = @"-?\d+(?:,\d{3})*(?:\.\d+)?(?:E[+-]\d+)?";

    [Fact]
    public void A_value_outside_a_documented_range_is_refused_with_that_range()
    {
        List<string> faults = [];
        int ranges = 0;
        foreach (IGrouping<FieldDescriptor, KeyProbe> key in KeyProbe.All)
        {
            // A range that depends on other keys, such as "1 to the top storey", has no fixed ends.
            Match ends = Regex.Match(KeyProbe.CommentOf(key.Key).Range, $"^({Number}) to ({Number})(?:$|, )");
            if (!ends.Success)
            {
                continue;
            }

            ranges++;
            (double Min, double Max) documented = Ends(ends);
            var enforced = key.SelectMany(place => EnforcedRanges(place, 2 * documented.Max + 1).Take(1)).ToHashSet();
            if (!enforced.SetEquals([documented]))
            {
                faults.Add($"{key.Key.FullName}: documented {documented}, enforced [{string.Join(", ", enforced)}]");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(ranges > 300, $"Only {ranges} ranges were understood.");
    }

    [Fact]
    public void A_documented_default_is_the_one_that_results_list()
    {
        List<string> faults = [];
        int compared = 0;
        foreach (KeyProbe place in KeyProbe.All.SelectMany(key => key))
        {
            string documented = KeyProbe.CommentOf(place.Key).Default;
            if (!Regex.IsMatch(documented, $@"^(?:{Number}|`\w+`)$"))
            {
                continue;
            }

            IEnumerable<Assumption> listed = place.ReadWithout().SelectMany(findings => findings.Assumptions);
            if (listed.FirstOrDefault(assumption => assumption.Path == place.Path) is not { } used)
            {
                continue;
            }

            compared++;
            if (used.Value != documented.Trim('`'))
            {
                faults.Add($"{place.Path}: documented {documented}, used {used.Value}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(compared > 100, $"Only {compared} defaults were compared.");
    }

    [Fact]
    public void A_key_that_is_documented_as_required_cannot_be_left_out()
    {
        var required = KeyProbe.All.Where(key => KeyProbe.CommentOf(key.Key).Required == "Required").ToList();

        Assert.NotEmpty(required);
        Assert.All(required, key => Assert.True(key.Any(IsMissed), key.Key.FullName));
    }

    private static bool IsMissed(KeyProbe place) => place.ReadWithout().SelectMany(place.ProblemsIn).Any();

    private static IEnumerable<(double Min, double Max)> EnforcedRanges(KeyProbe place, double tooHigh) =>
        from findings in place.ReadWith(tooHigh)
        from problem in place.ProblemsIn(findings)
        let ends = Regex.Match(problem.Message, $"({Number}) to ({Number})")
        where ends.Success
        select Ends(ends);

    private static (double Min, double Max) Ends(Match range)
    {
        double Group(int index) => double.Parse(range.Groups[index].Value, CultureInfo.InvariantCulture);
        return (Group(1), Group(2));
    }
}
