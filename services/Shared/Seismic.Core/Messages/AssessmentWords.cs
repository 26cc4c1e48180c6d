namespace Seismic.Core.Messages;

/// <summary>Reads and writes each text of an assessment's verdict together with its phrase.</summary>
internal static class AssessmentWords
{
    extension(P100Result result)
    {
        public Words ReasonWords
        {
            get => Words.Stored(result.Reason, result.ReasonPhrase);
            set => (result.Reason, result.ReasonPhrase) = value;
        }

        public Words GovernedByWords
        {
            get => Words.Stored(result.GovernedBy, result.GovernedByPhrase);
            set => (result.GovernedBy, result.GovernedByPhrase) = value;
        }
    }

    extension(SelfCheck check)
    {
        public Words DescriptionWords
        {
            get => Words.Stored(check.Description, check.DescriptionPhrase);
            set => (check.Description, check.DescriptionPhrase) = value;
        }
    }

    extension(Quantity quantity)
    {
        public Words DescriptionWords
        {
            get => Words.Stored(quantity.Description, quantity.DescriptionPhrase);
            set => (quantity.Description, quantity.DescriptionPhrase) = value;
        }
    }

    extension(Safety safety)
    {
        public Words GovernedByWords
        {
            get => Words.Stored(safety.GovernedBy, safety.GovernedByPhrase);
            set => (safety.GovernedBy, safety.GovernedByPhrase) = value;
        }

        public Words ReasonWords
        {
            get => Words.Stored(safety.Reason, safety.ReasonPhrase);
            set => (safety.Reason, safety.ReasonPhrase) = value;
        }
    }

    extension(RiskClass risk)
    {
        public Words ReasonWords
        {
            get => Words.Stored(risk.Reason, risk.ReasonPhrase);
            set => (risk.Reason, risk.ReasonPhrase) = value;
        }
    }

    extension(StaticResult result)
    {
        public Words GovernedByWords
        {
            get => Words.Stored(result.GovernedBy, result.GovernedByPhrase);
            set => (result.GovernedBy, result.GovernedByPhrase) = value;
        }

        public Words ReasonWords
        {
            get => Words.Stored(result.Reason, result.ReasonPhrase);
            set => (result.Reason, result.ReasonPhrase) = value;
        }
    }

    extension(SiteHazard hazard)
    {
        public Words SourceWords
        {
            get => Words.Stored(hazard.Source, hazard.SourcePhrase);
            set => (hazard.Source, hazard.SourcePhrase) = value;
        }
    }
}
