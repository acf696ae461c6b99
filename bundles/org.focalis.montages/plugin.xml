<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.focalis.core.montages">
    <montage id="recorded" class="org.focalis.montages.internal.RecordedMontage"/>
    <montage id="bipolar" class="org.focalis.montages.internal.BipolarMontage"/>
    <montage id="average" class="org.focalis.montages.internal.AverageMontage"/>
    <montage id="electrode" class="org.focalis.montages.internal.ElectrodeMontage"/>
    <montage id="white-matter" class="org.focalis.montages.internal.WhiteMatterMontage"/>
    <montage id="laplacian" class="org.focalis.montages.internal.LaplacianMontage"/>
    <montage id="bundle" class="org.focalis.montages.internal.BundleMontage"/>
    <montage id="mixed" class="org.focalis.montages.internal.MixedMontage"/>
    <montage id="table" class="org.focalis.montages.internal.TableMontage"/>
  </extension>
</plugin>
