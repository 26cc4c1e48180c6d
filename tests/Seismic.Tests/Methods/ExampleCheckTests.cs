using Seismic.Core.Checks;
using Seismic.Core.Input;
using Seismic.Tests.Reports;

namespace Seismic.Tests.Methods;

/// <summary>Every example check, through the tool and the job API.</summary>
public sealed class ExampleCheckTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public static TheoryData<string, string, double, double> Headlines =>
        new()
        {
            { "church.yaml", "vulnerability_index", 0.7222, 0.0001 },
            { "palace.yaml", "se_capacity_g", 0.2136, 0.0001 },
            { "tower.yaml", "se_capacity_g", 0.4100, 0.0001 },
            { "plastered-pier.yaml", "lambda", 1.93, 0.005 },
            { "piers.yaml", "row_4/phi", 0.709, 0.001 },
            { "arch.yaml", "fd_mpa", 3.45 / 3.6, 1e-9 },
            { "loads.yaml", "snow/roof_kn_m2", 2.29, 0.005 },
            { "soil-profile.yaml", "vs_eq_m_s", 30 / 0.085, 1e-6 },
            { "p100-walls.yaml", "r3", 37.76, 0.01 },
            { "romanian-house.yaml", "r2", 65 + 30, 0 },
            { "rc-joint.yaml", "principal_tension_mpa", 1.133, 0.0005 },
            { "rc-member.yaml", "theta_slc", 0.019928, 4e-5 },
            { "rc-strengths.yaml", "fcm_mpa", 0.83 * (15 * 1.095 + 20 * 1.09 + 25 * 1.08) / 3, 1e-9 },
            { "infill.yaml", "sa_g", 0.269 * 1.13 * (1 + 5.13 / 15.1) * 4, 1e-9 },
            { "seismic-gap.yaml", "displacements_mm", 39 + 32 * 0.3, 1e-9 },
            { "slab-deflection.yaml", "deflection_mm", 1.8, 1e-9 },
            { "tie.yaml", "tie_capacity_kn", 37.5 * 0.38 * 4 * 0.78, 1e-9 },
            { "church-front.yaml", "setback_m", 2 * 1651.98 / (3 * 2600 / 2.42 * 8), 1e-9 },
        };

    [Theory]
    [MemberData(nameof(Headlines))]
    public async Task An_example_runs(string example, string id, double expected, double tolerance)
    {
        Ran ran = await _scratch.Run("check", Scratch.Example(example), "--json");

        Assert.True(ran.ExitCode == 0, ran.Error);
        CalculationSheet sheet = CalculationSheet.Parser.ParseJson(ran.Out);
        Assert.Equal(expected, sheet.Value(id), tolerance);
        Assert.All(sheet.Values, value => Assert.True(double.IsFinite(value.Value_), value.Id));
        Reports.Calculator.AssertFollows(sheet.Values);
        Reports.Italian.AssertComplete(new CalculationSheet(sheet) { Title = sheet.Title.Split(':')[0] });
        Assert.Distinct(sheet.Values.Select(value => value.Id));
        Assert.Distinct(sheet.Verifications.Select(check => check.Id));
    }

    [Fact]
    public void An_empty_check_of_any_kind_is_refused_by_field() =>
        Assert.All(CheckInput.Descriptor.Oneofs[0].Fields, key =>
        {
            var input = new CheckInput { FormatVersion = 1 };
            key.Accessor.SetValue(input, key.MessageType.Parser.ParseFrom([]));

            Assert.All(
                Assert.Throws<Seismic.Core.Input.InvalidInputException>(() => CheckFile.Read(input)).Problems,
                problem => Assert.StartsWith(key.Name, problem.Path)
            );
        });

    public void Dispose() => _scratch.Dispose();
}
