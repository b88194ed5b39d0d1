// The symbols and minor units of currencies, as the Money gem that platformOS uses has them.

/** Symbols that stand before the amount. */
export const LEADING: readonly string[] = [
  "ANG=ƒ|ARS=$|AUD=$|AZN=₼|BAM=КМ|BBD=$|BDT=৳|BHD=د.ب|BMD=$",
  "BND=$|BOB=Bs.|BRL=R$|BSD=$|BTC=₿|BWP=P|BZD=$|CAD=$|CHF=CHF",
  "CLF=UF|CLP=$|CNH=¥|CNY=¥|COP=$|CRC=₡|CUP=$|DOP=$|EGP=ج.م",
  "EUR=€|GBP=£|GGP=£|GHC=₵|GHS=₵|GIP=£|GTQ=Q|HKD=$|HNL=L",
  "IDR=Rp|ILS=₪|IMP=£|INR=₹|IRR=﷼|JEP=£|JMD=$|JOD=د.ا|JPY=¥",
  "KES=KSh|KRW=₩|KWD=د.ك|KYD=$|LBP=ل.ل|LVL=Ls|MGA=Ar|MTL=₤|MUR=₨",
  "MXN=$|MYR=RM|MZN=MTn|NGN=₦|NIO=C$|NPR=Rs.|NZD=$|OMR=ر.ع.|PAB=B/.",
  "PEN=S/|PHP=₱|PKR=₨|PYG=₲|RSD=РСД|SAR=ر.س|SDG=£|SGD=$|SKK=Sk",
  "SVC=₡|SZL=E|THB=฿|TOP=T$|TRY=₺|TWD=$|TZS=Sh|USD=$|UYU=$U",
  "VEF=Bs.F|VES=Bs|VUV=Vt|XCD=$|YEN=¥|ZAR=R|ZMW=K|ZWD=$|ZWL=$",
  "ZWN=$|ZWR=$",
];

/** Symbols that follow the amount and a space. */
export const TRAILING: readonly string[] = [
  "AED=د.إ|AFN=؋|ALL=L|AMD=դր.|AOA=Kz|AWG=ƒ|BCH=₿|BGN=лв.|BIF=Fr",
  "BTN=Nu.|BYN=Br|BYR=Br|CDF=Fr|CUC=$|CVE=$|CZK=Kč|DJF=Fdj|DKK=kr.",
  "DZD=د.ج|EEK=KR|ERN=Nfk|ETB=Br|FJD=$|FKP=£|GEL=ლ|GMD=D|GNF=Fr",
  "GYD=$|HRK=kn|HTG=G|HUF=Ft|IQD=ع.د|ISK=kr.|KGS=som|KHR=៛|KMF=Fr",
  "KPW=₩|KZT=₸|LAK=₭|LKR=₨|LRD=$|LSL=L|LTL=Lt|LYD=ل.د|MAD=د.م.",
  "MDL=L|MKD=ден|MMK=K|MNT=₮|MOP=P|MRO=UM|MRU=UM|MVR=MVR|MWK=MK",
  "NAD=$|NOK=kr|PGK=K|PLN=zł|QAR=ر.ق|RON=Lei|RUB=₽|RWF=FRw|SBD=$",
  "SCR=₨|SEK=kr|SHP=£|SLL=Le|SOS=Sh|SRD=$|SSP=£|STD=Db|SYP=£S",
  "TJS=ЅМ|TMM=m|TMT=T|TND=د.ت|TTD=$|UAH=₴|UGX=USh|UZS=so'm|VND=₫",
  "WST=T|XAF=CFA|XAG=oz t|XAU=oz t|XDR=SDR|XOF=Fr|XPD=oz t|XPF=Fr|XPT=oz t",
  "YER=﷼|ZMK=ZK",
];

/** The currencies whose unit is not 100 minor units. */
export const MINOR_UNITS: readonly (readonly [count: number, codes: string])[] = [
  [1, "BIF BYR CLP DJF GNF HUF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XAG XAU XDR XOF XPD XPF XPT"],
  [5, "MGA MRO MRU"],
  [1000, "BHD IQD JOD KWD LYD OMR TND"],
  [10000, "CLF"],
  [100000000, "BCH BTC"],
];
