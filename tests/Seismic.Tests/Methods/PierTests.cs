using System.Text;
using ClosedXML.Excel;
using Seismic.Codes.Ntc2018;
using Seismic.Core.Input;
using Seismic.Files.Forces;

namespace Seismic.Tests.Methods;

public sealed class PierTests
{
    private const string Plastered = "plastered-pier.yaml";

    [Fact]
    public void The_guideline_s_pier_gains_what_it_lacked_only_out_of_its_plane()
    {
        CalculationSheet sheet = Sheet.Of(Plastered);

        Assert.Equal(
            ["n_rd", "n_rd_retrofit", "m_rd_out_of_plane_retrofit", "n_rd_table", "m_rd_out_of_plane_table"],
            sheet.Verifications.Where(check => check.Outcome == Outcome.Verified).Select(check => check.Id)
        );
        Assert.False(sheet.Warns("plaster-outside-validation") || sheet.Warns("plaster-sparse-layout"));
    }

    [Fact]
    public void The_bill_covers_both_faces_with_at_least_the_anchors_that_lambda_assumes()
    {
        CalculationSheet sheet = Sheet.Of(Plastered);

        Assert.InRange(sheet.Value("anchors_per_face"), 15, 20);
        Assert.Equal(2 * sheet.Value("anchors_per_face"), sheet.Value("anchors"));
        Assert.Equal(0.219 * sheet.Value("anchors"), sheet.Value("anchor_bar_m"), tolerance: 1e-9);
        Assert.Equal(6 * 0.03, sheet.Value("plaster_volume_m3"), tolerance: 1e-9);
        // Makers list a 6 mm mesh at 100 mm as 4.44 kg/m².
        Assert.Equal(6 * 4.44, sheet.Value("mesh_mass_kg"), tolerance: 0.03);
    }

    [Fact]
    public void Thick_plaster_with_close_anchors_crushes()
    {
        CalculationSheet sheet = Sheet.Of(Plastered, input => input.PlasteredPier.Plaster = new()
            {
                ThicknessMm = 50,
                FcMpa = 15,
                AnchorsPerM2 = 10,
            });

        Assert.Equal("crushing", sheet.Conclusion("plaster_failure"));
        Assert.Equal(1 + 2 * 0.6 * (1 - 15 / 250.0) * 15 * 50 / (2.6 * 250), sheet.Value("lambda"), tolerance: 1e-9);
    }

    [Fact]
    public void Plaster_outside_its_validation_says_so()
    {
        Assert.True(
            Sheet
                .Of(Plastered, input => input.PlasteredPier.Plaster.ThicknessMm = 60)
                .Warns("plaster-outside-validation")
        );
        Assert.True(
            Sheet.Of(Plastered, input => input.PlasteredPier.Masonry.FmMpa = 5).Warns("plaster-outside-validation")
        );
        CalculationSheet rubble = Sheet.Of(Plastered, input =>
            input.PlasteredPier.Masonry = new() { MasonryType = MasonryType.RubbleStone }
        );
        Assert.True(rubble.Warns("plaster-untested-masonry"));
        Assert.Equal(2.5, rubble.Value("lambda_table"));
        Assert.DoesNotContain(rubble.Verifications, check => check.Id == "v_rd_stepped");
    }

    [Theory]
    [InlineData(20, 1.0, 0.23)]
    [InlineData(15, 1.5, 0.17)]
    [InlineData(7.5, 0.25, 0.7875)]
    [InlineData(20.1, 0, null)]
    [InlineData(5, 2.01, null)]
    public void Phi_is_never_extrapolated(double slenderness, double ratio, double? expected) =>
        Assert.Equal(
            expected,
            new LateralLoad(0, 0, slenderness, ratio).Reduction is { } phi ? Math.Round(phi, 9) : null
        );

    [Theory]
    [InlineData("pier,N,M,V\nA,1234.5,-20.25,3\n")]
    [InlineData(
        "Sollecitazioni\n\nMaschio;Combinazione;Sforzo normale [kN];Momento (kN·m);Taglio [kN]\r\nA;SLV "
            + "1;1.234,5;−20,25;3\r\n"
    )]
    [InlineData("Element\tCase\tP\tMoment\tShear\n\t\tdaN\tdaN cm\tdaN\nA\tc1\t123450\t-202500\t300\n")]
    [InlineData("id,pier,axial_load_kn,in_plane_moment_knm,shear_kn\n7,A,\"1,234.50\",-2.025E+01,3\nEnd of table\n")]
    [InlineData("pier,N,M,V\n,-,-,-\nA,1234.5,-20.25,3\n")]
    [InlineData("pier;N;M;V\nA;1234,500;-20,250;3,000\n")]
    public void A_table_reads_the_same_however_it_is_written(string text) =>
        AssertClean(Read(Encoding.UTF8.GetBytes(text)));

    [Fact]
    public void A_workbook_gives_its_piers_and_their_forces()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Notes").Cell(1, 1).Value = "Exported forces";
        workbook
            .AddWorksheet("Forces")
            .Cell(3, 2)
            .InsertData(
                new object[][]
                {
                    ["Pier", "L (cm)", "Thickness", "H", "N", "M", "V"],
                    ["B", 150, 0.4, 3.125, 1234.5, -20.25, 3],
                }
            );
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);

        PierTableCheck check = Read(saved.ToArray());

        AssertClean(check);
        Assert.Equal(
            new PierSectionInput
            {
                Id = "B",
                LengthM = 1.5,
                ThicknessM = 0.4,
                HeightM = 3.125,
            },
            check.Sections[1]
        );
    }

    [Theory]
    [InlineData("pier;N;M\nA;1.234;20\n", 2, "decimals or thousands")]
    [InlineData("pier,N,M\nA,100,5\nA,100,\n", 3, "empty")]
    [InlineData("pier,N,M\nA,100,5\nA,100,5\nA,100,5,5\n", 4, "more cells")]
    [InlineData("pier,N,M\nZ,100,5\n", 2, "no pier 'Z'")]
    [InlineData("pier,N [kip]\nA,100\n", 1, "unit")]
    [InlineData("pier,N,Axial\nA,100,5\n", 1, "same thing")]
    [InlineData("pier,Fz\nA,100\n", 0, "no forces were found")]
    public void A_doubtful_table_is_refused_at_its_line(string text, int line, string words)
    {
        Problem problem = Assert.Single(
            Assert.Throws<InvalidInputException>(() => Read(Encoding.UTF8.GetBytes(text))).Problems
        );

        Assert.Equal(line, problem.Line);
        Assert.Contains(words, problem.Message);
    }

    [Fact]
    public void A_server_opens_no_file_and_guesses_no_sign()
    {
        static void Pulled(CheckInput input)
        {
            input.Piers.ForcesFile = "";
            input.Piers.Compression = default;
            input.Piers.Forces.Add(
                new PierForces
                {
                    Pier = "P1",
                    AxialLoadKn = -105,
                    InPlaneMomentKnm = 0,
                }
            );
        }

        Sheet.Refuses("piers.yaml", _ => { }, "piers.forces_file", "reads no files");
        Sheet.Refuses("piers.yaml", Pulled, "piers.compression", "most axial forces are negative");
        foreach (
            (CompressionSign sign, Outcome outcome) in new[]
            {
                (CompressionSign.Negative, Outcome.Verified),
                (CompressionSign.Positive, Outcome.NotVerified),
            }
        )
        {
            CalculationSheet sheet = Sheet.Of(
                "piers.yaml",
                (Action<CheckInput>)Pulled + (input => input.Piers.Compression = sign)
            );
            Assert.Equal([outcome, outcome], sheet.Verifications.Select(check => check.Outcome));
            Assert.True(sheet.Warns("force-not-given"));
        }
    }

    private static PierTableCheck Read(byte[] content)
    {
        var check = new PierTableCheck { Sections = { new PierSectionInput { Id = "A" } } };
        ForceTable.ReadInto(check, content);
        return check;
    }

    private static void AssertClean(PierTableCheck check) =>
        Assert.Equal(
            [1234.5, -20.25, 3],
            check
                .Forces.SelectMany(row => new[] { row.AxialLoadKn, row.InPlaneMomentKnm, row.ShearKn })
                .Select(force => Math.Round(force, 9))
        );
}
